package hu.kapcsolat.operations.demo;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.signin.PasswordRules;
import hu.kapcsolat.platform.i18n.Phrase;
import org.jspecify.annotations.Nullable;

/** The made-up customers. Their surnames are Hungarian for "sample", "example" and "trial". */
enum Persona {
    HOUSEHOLD("100200301", "Minta Anna", "52840"),
    PAIR_HOME("100200402", "Példa Péter", "73915"),
    PAIR_MOBILE("100200403", "Példa Péter", "46028"),
    NEAR_MISS("100200504", "Próba Piroska", "81736"),
    FIRST_TIME("100200605", "Minta Ödön", null),
    DEBT("100200706", "Példa Dénes", "29471"),
    PREPAID("100200807", "Próba Tünde", "60593"),
    BUSINESS("100200908", "Minta Műhely Kft.", "38164"),
    PALETTA("100201009", "Példa Győző", "94207"),
    FAMILY("100201110", "Próba Ágnes", "17582"),
    ALL_IN("100201211", "Minta Írisz", "85309"),
    NO_EMAIL("100201312", "Próba Zsófi", null);

    @SuppressWarnings("ImmutableEnumChecker") // It is a record of one string.
    private final CustomerId customerId;

    private final String customerName;
    private final @Nullable String chosenPassword;

    Persona(String customerId, String customerName, @Nullable String chosenPassword) {
        this.customerId = new CustomerId(customerId);
        this.customerName = customerName;
        this.chosenPassword = chosenPassword;
    }

    public CustomerId customerId() {
        return customerId;
    }

    public String customerName() {
        return customerName;
    }

    /** Returns null for a customer who has yet to choose one. */
    @Nullable
    String chosenPassword() {
        return chosenPassword;
    }

    public String password() {
        return requireNonNullElse(chosenPassword, PasswordRules.defaultOf(customerId));
    }

    public Phrase description() {
        return Phrase.of("demo.persona", this);
    }
}
