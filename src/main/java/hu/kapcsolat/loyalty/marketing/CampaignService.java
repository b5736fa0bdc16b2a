package hu.kapcsolat.loyalty.marketing;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.campaign.Campaign;
import hu.kapcsolat.loyalty.campaign.CampaignRepository;
import hu.kapcsolat.loyalty.campaign.StoredCampaign;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.scoring.BatchLock;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobRunner;
import hu.kapcsolat.platform.job.Work;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Takes a campaign from its draft to its end. The caller holds its row's lock, in a transaction. */
@Component
public class CampaignService {
    private final CampaignRepository campaigns;
    private final CustomerRepository customers;
    private final JobRunner jobs;
    private final ForecastWork forecasts;
    private final Simulator simulator;
    private final ScoreRepository scores;
    private final RepairQueueRepository repairs;
    private final BatchLock batchLock;
    private final AuditTrail audit;
    private final Today today;
    private final TransactionRunner transactions;

    CampaignService(
            CampaignRepository campaigns,
            CustomerRepository customers,
            JobRunner jobs,
            ForecastWork forecasts,
            Simulator simulator,
            ScoreRepository scores,
            RepairQueueRepository repairs,
            BatchLock batchLock,
            AuditTrail audit,
            Today today,
            TransactionRunner transactions) {
        this.campaigns = campaigns;
        this.customers = customers;
        this.jobs = jobs;
        this.forecasts = forecasts;
        this.simulator = simulator;
        this.scores = scores;
        this.repairs = repairs;
        this.batchLock = batchLock;
        this.audit = audit;
        this.today = today;
        this.transactions = transactions;
    }

    /** Forecasts, stores and starts a campaign that has no list, in one step. None of its months may be closed. */
    public int launch(Campaign campaign) {
        String forecast = simulator.ofCampaign(campaign, Progress.SILENT).json();
        return transactions.write(() -> {
            int id = campaigns.save(campaign);
            campaigns.setForecast(id, "", forecast);
            campaigns.start(id);
            return id;
        });
    }

    int saveDraft(Campaign draft) {
        int id = campaigns.save(draft);
        forecast(id);
        return id;
    }

    /** Returns how many of the IDs are no customer's, and have been left out. */
    int setList(int id, List<CustomerId> listed) {
        List<CustomerId> wanted = listed.stream().distinct().sorted().toList();
        List<CustomerId> known = new ArrayList<>();
        for (int first = 0; first < wanted.size(); first += CustomerRepository.CHUNK_SIZE) {
            customers
                    .findAll(CustomerIds.of(
                            wanted.subList(first, Math.min(first + CustomerRepository.CHUNK_SIZE, wanted.size()))))
                    .stream()
                    .filter(customer -> !customer.isErased())
                    .forEach(customer -> known.add(customer.id()));
        }
        campaigns.replaceList(id, known);
        forecast(id);
        return wanted.size() - known.size();
    }

    /** Drops the forecast, and has it worked out again. */
    void forecast(int id) {
        String job = References.next('J');
        campaigns.awaitForecast(id, job);
        if (!campaigns.find(id).orElseThrow().lacksItsList()) {
            jobs.start(job, forecasts, Work.Mode.REAL, Answers.NONE.with(new ForecastWork.Arguments(id, job)));
        }
    }

    /** Returns why a draft cannot start as it is, if it cannot. A month that is over may be closing at this moment. */
    Optional<Phrase> obstacleToStart(StoredCampaign draft) {
        if (draft.campaign().months().first().isBefore(today.month())) {
            return Optional.of(Phrase.of("campaign.too-late"));
        }
        return draft.forecast() == null
                ? Optional.of(Phrase.of(draft.lacksItsList() ? "campaign.needs-list" : "campaign.needs-forecast"))
                : Optional.empty();
    }

    void start(Campaign campaign) {
        campaigns.start(campaign.id());
        audit.record(
                AuditAction.ADMINISTERED,
                null,
                "campaign " + campaign.id() + " started: " + campaign.name().hu());
    }

    /** Dropping a month that is over changes the past, so those whom it has credited wait for a replay. */
    void end(Campaign campaign, YearMonth last) {
        List<YearMonth> past = campaign.months().each().stream()
                .filter(month -> month.isAfter(last) && month.isBefore(today.month()))
                .toList();
        if (!past.isEmpty()) {
            batchLock.betweenCloses(() -> {
                past.forEach(month -> repairs.add(scores.rewardedBy(campaign.id(), month)));
                return past;
            });
        }
        campaigns.save(campaign.movedTo(new MonthRange(campaign.months().first(), last)));
        audit.record(AuditAction.ADMINISTERED, null, "campaign " + campaign.id() + " ends with " + last);
    }
}
