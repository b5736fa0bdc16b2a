package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.whatif.ContractScenario;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The form and the rules of one type of request. A bean of this type is all that a new one needs. Its texts are the
 * messages {@code kind.<code>}, which is the link to it, {@code kind.<code>.name} and {@code kind.<code>.lead}.
 *
 * <p>A type reads what was asked as its own record {@code Details}, and what staff found as its {@code Findings}. It stores nothing itself.
 */
public interface RequestType {
    String code();

    /** Whether a subscriber can ask for it on this contract. */
    boolean isOfferedFor(Subscription subscription);

    /** Returns what stands in its way just now. */
    default Optional<Phrase> objection(Subscription subscription) {
        return Optional.empty();
    }

    /** Whether a contract may have several open at once. */
    default boolean isRepeatable() {
        return false;
    }

    /** Whether it needs no staff, and so takes effect as it is filed. */
    default boolean isImmediate() {
        return false;
    }

    /** Whether each day past its deadline can cost a penalty. */
    default boolean paysPenalty() {
        return false;
    }

    /** Returns what the form must say before it is filled in. */
    default List<Phrase> warnings(Subscription subscription) {
        return List.of();
    }

    /** Returns, in words, what an earlier page has put into the form's hidden fields. */
    default List<Phrase> carried(Subscription subscription, Map<String, String> typed) {
        return List.of();
    }

    default Form form(Subscription subscription) {
        return Form.of();
    }

    /** Checks the answers against each other, and adds what must not change later, such as the fee. */
    default Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        return answers;
    }

    Deadline deadline(Subscription subscription, Answers details);

    /** Returns what the subscriber should know before confirming, and while it is open. */
    default List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        return List.of();
    }

    /** Returns the change to preview. */
    default Optional<ContractScenario> scenario(Answers details) {
        return Optional.empty();
    }

    /** Returns the one field with which staff move the deadline, if they may. */
    default Optional<Extension> extension(Subscription subscription, ServiceRequest request) {
        return Optional.empty();
    }

    /** Returns what staff must say to resolve it. */
    default Form findings(Subscription subscription, ServiceRequest request) {
        return Form.of();
    }

    /** Returns what is owed for it: so far if it is open, in the end if it is closed. */
    default Optional<Payout> payout(Subscription subscription, ServiceRequest request) {
        return Optional.empty();
    }

    /** Returns what is owed beyond that, but waits for a fee that is not set. */
    default Optional<WaitingPayout> waitingPayout(Subscription subscription, ServiceRequest request) {
        return Optional.empty();
    }

    /** Returns what a resolved request changes. */
    default List<PortalChange> effects(Subscription subscription, ServiceRequest request) {
        return List.of();
    }

    /** Returns what follows from its closing, in whatever state. It is stored among the findings. */
    default Optional<Consequence> consequence(Subscription subscription, ServiceRequest closed) {
        return Optional.empty();
    }

    /** Returns the deadline that a resolved request would have if it were reopened now. It is empty if what was done cannot be done again. */
    default Optional<Deadline> deadlineIfReopened(Subscription subscription, ServiceRequest resolved) {
        return Optional.empty();
    }

    /** Returns those of a resolved request's findings that still count after it is reopened. */
    default Answers carriedOver(ServiceRequest resolved) {
        return Answers.NONE;
    }

    record Extension(Field field, Function<String, Deadline> deadline) {

        /** The field's value is the new last day. */
        public static Extension toDay(Field field) {
            return new Extension(field, day -> Deadline.endOf(LocalDate.parse(day)));
        }

        Deadline deadlineIn(Answers answers) {
            return deadline.apply(answers.text(field.name()));
        }
    }

    record Consequence(Record findings, @Nullable Phrase text) {}

    /** Whether billing must hear of this closing, although it changes no row of the feeds. Payouts have an export of their own. */
    default boolean concernsBilling(ServiceRequest closed, boolean takesEffect) {
        return false;
    }
}
