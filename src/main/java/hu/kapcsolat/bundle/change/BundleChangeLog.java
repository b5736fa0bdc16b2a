package hu.kapcsolat.bundle.change;

import hu.kapcsolat.bundle.pricing.BundleStep;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import org.springframework.stereotype.Component;

/** Notes for billing what a change in the portal has done to any bundle, whether or not that was its purpose. */
@Component
public class BundleChangeLog {
    private final BundleChangeRepository changes;
    private final PortfolioLoader portfolios;
    private final PricingLoader pricingLoader;
    private final BundleWatcher watch;

    BundleChangeLog(
            BundleChangeRepository changes,
            PortfolioLoader portfolios,
            PricingLoader pricingLoader,
            BundleWatcher watch) {
        this.changes = changes;
        this.portfolios = portfolios;
        this.pricingLoader = pricingLoader;
        this.watch = watch;
    }

    /** Makes a change to the household's contracts, and notes what comes of it. */
    public void around(String reference, Portfolio household, Runnable change) {
        Pricing before = pricingLoader.of(household);
        change.run();
        record(reference, before, pricingLoader.of(portfolios.of(household.customerIds())));
    }

    void record(String reference, Pricing before, Pricing after) {
        changes.add(
                reference,
                before.bundles().stream()
                        .flatMap(old -> BundleStep.between(
                                        old, after.bundle(old.order().id()).orElseThrow())
                                .stream()
                                .map(step -> BundleChangeEntry.of(old.order(), step)))
                        .toList());
        watch.scheduleCheck(after.bundles());
    }
}
