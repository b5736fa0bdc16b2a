package hu.kapcsolat.operations.personaldata;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.job.Work;
import org.springframework.stereotype.Component;

/** Erases the customer whom a page names. */
@Component
class ErasureWork implements Work {
    static final String CUSTOMER = "erased_customer";

    private final ErasureService erasures;

    ErasureWork(ErasureService erasures) {
        this.erasures = erasures;
    }

    @Override
    public JobType type() {
        return new JobType("erase");
    }

    @Override
    public void run(Answers arguments, Mode mode, Actor actor, Progress progress) {
        erasures.eraseOne(new CustomerId(arguments.text(CUSTOMER)), false, actor, progress);
    }
}
