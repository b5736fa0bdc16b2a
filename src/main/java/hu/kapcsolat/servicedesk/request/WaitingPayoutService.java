package hu.kapcsolat.servicedesk.request;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.problem.OpenProblem;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** Grants the payouts that have waited for a fee, once the operator has set it. */
@Component
public class WaitingPayoutService {

    private final WaitingPayoutRepository waiting;
    private final PayoutRepository payouts;
    private final ServiceFees fees;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final NoticeService notices;
    private final Translator translator;
    private final Today today;
    private final TransactionRunner transactions;

    WaitingPayoutService(
            WaitingPayoutRepository waiting,
            PayoutRepository payouts,
            ServiceFees fees,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            NoticeService notices,
            Translator translator,
            Today today,
            TransactionRunner transactions) {
        this.waiting = waiting;
        this.payouts = payouts;
        this.fees = fees;
        this.customers = customers;
        this.portfolios = portfolios;
        this.notices = notices;
        this.translator = translator;
        this.today = today;
        this.transactions = transactions;
    }

    /** Names each missing fee that something waits for. */
    public List<OpenProblem> problems() {
        List<OpenProblem> problems = new ArrayList<>();
        for (Fee fee : Fee.values()) {
            long needing = fees.of(fee).isPresent() ? 0 : waiting.countNeeding(fee);
            if (needing > 0) {
                problems.add(new OpenProblem(fee.setting(), Phrase.of("problem.fee", fee.setting(), needing), null));
            }
        }
        return problems;
    }

    public void grantAll() {
        for (Fee fee : Fee.values()) {
            fees.of(fee)
                    .ifPresent(figure -> waiting.findWaitingFor(fee)
                            .forEach(one -> transactions.run(() -> {
                                customers.lockGroup(one.request().customerId());
                                if (waiting.take(one.id())) {
                                    one.payout().at(figure).ifPresent(owed -> grant(one.request(), owed));
                                }
                            })));
        }
    }

    private void grant(ServiceRequest request, Payout owed) {
        Portfolio household = portfolios.householdOf(request.customerId());
        boolean ended = household
                .contract(requireNonNull(request.contractId()))
                .orElseThrow()
                .endedBy(today.date());
        Payout payout = ended ? owed.paidOut() : owed;
        payouts.add(
                request.reference(),
                payout.type(),
                payout.forints(),
                today.now(),
                translator.inBothLanguages(payout.sum()));
        Phrase subject = Phrase.of("request.news.subject", request.title(), request.reference());
        notices.notify(
                List.of(household.customer(request.customerId())),
                References.next('N'),
                subject,
                Phrase.of("format.labelled", subject, Phrase.of("request.granted", payout.label(), payout.amount())),
                request.page());
    }
}
