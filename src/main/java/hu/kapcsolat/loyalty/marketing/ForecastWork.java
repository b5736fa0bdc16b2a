package hu.kapcsolat.loyalty.marketing;

import hu.kapcsolat.loyalty.campaign.CampaignRepository;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.job.Work;
import org.springframework.stereotype.Component;

/** Works a draft's forecast out, and stores it with the draft. */
@Component
class ForecastWork implements Work {
    private final CampaignRepository campaigns;
    private final Simulator simulator;

    ForecastWork(CampaignRepository campaigns, Simulator simulator) {
        this.campaigns = campaigns;
        this.simulator = simulator;
    }

    record Arguments(int campaign, String job) {}

    @Override
    public JobType type() {
        return new JobType("forecast");
    }

    @Override
    public void run(Answers arguments, Mode mode, Actor actor, Progress progress) {
        Arguments asked = arguments.as(Arguments.class);
        campaigns
                .find(asked.campaign())
                .filter(draft -> draft.forecastJob().equals(asked.job()))
                .ifPresent(draft -> {
                    Forecast forecast = simulator.ofCampaign(draft.campaign(), progress);
                    campaigns.setForecast(asked.campaign(), asked.job(), forecast.json());
                    progress.report(Phrase.of(
                            "format.labelled",
                            draft.campaign().name().phrase(),
                            Points.inWords(forecast.pointsAdded())));
                });
    }
}
