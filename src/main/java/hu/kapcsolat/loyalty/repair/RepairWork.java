package hu.kapcsolat.loyalty.repair;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.job.TriedWork;
import org.springframework.stereotype.Component;

/** Repairs one customer, or all who wait. */
@Component
class RepairWork implements TriedWork {
    static final String CUSTOMER = "only_customer";

    private final RepairService repairs;

    RepairWork(RepairService repairs) {
        this.repairs = repairs;
    }

    @Override
    public JobType trialType() {
        return new JobType("trial_repair");
    }

    @Override
    public JobType type() {
        return RepairService.JOB;
    }

    @Override
    public void run(Answers arguments, Mode mode, Actor actor, Progress progress) {
        repairs.run(CustomerId.parse(arguments.text(CUSTOMER)).orElse(null), mode == Mode.TRIAL, actor, progress);
    }
}
