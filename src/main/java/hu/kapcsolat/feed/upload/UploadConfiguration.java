package hu.kapcsolat.feed.upload;

import hu.kapcsolat.feed.history.ImportRunRepository;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.job.DataVersion;
import hu.kapcsolat.platform.web.UploadRoute;
import java.time.YearMonth;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class UploadConfiguration {

    @Bean
    UploadRoute feedUploadRoute() {
        return new UploadRoute(UploadController.PATH, Roles.ADMINISTRATOR, 200);
    }

    @Bean
    UploadWork importWork(UploadService uploads, FeedImport feeds) {
        return new UploadWork(false, uploads, feeds);
    }

    @Bean
    UploadWork removalWork(UploadService uploads, FeedImport feeds) {
        return new UploadWork(true, uploads, feeds);
    }

    @Bean
    DataVersion dataVersion(ImportRunRepository runs, ClosedMonthRepository closedMonths) {
        return () ->
                runs.findLatestChange().map(run -> run.id() + " " + run.state()).orElse("") + " "
                        + closedMonths.lastFinished().map(YearMonth::toString).orElse("");
    }
}
