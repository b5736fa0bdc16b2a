package hu.kapcsolat.bundle.edition;

import static hu.kapcsolat.platform.catalogue.CatalogueReader.requirePresent;

import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.platform.catalogue.CatalogueCheck;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** The content of {@code bundles.yml}, checked at start-up. The bean has every announced change, and serves to recognise names; prices go by each month's own. */
@Component
public class BundleCatalogue {
    static final String FILE = "bundles.yml";

    private final Map<String, Edition> editions;
    private final MultiServiceTerms multiService;
    private final PlanNames names;

    public BundleCatalogue(CatalogueReader files, PlanNames names) {
        this.names = names;
        Content content = files.read(FILE, Content.class);
        editions = content.editions();
        multiService = content.multiService();
        new EditionValidator(editions, names).run(files);
    }

    /** The file's {@code definitions} entry only holds YAML anchors, so it is read and ignored. */
    record Content(@Nullable Object definitions, Map<String, Edition> editions, MultiServiceTerms multiService) {
        Content {
            requirePresent(editions, "editions");
            requirePresent(multiService, "multi-service");
        }
    }

    public Map<String, Edition> editions() {
        return Collections.unmodifiableMap(editions);
    }

    /** The order date picks the edition. */
    public Optional<Edition> edition(String offer, LocalDate orderedOn) {
        return editionsOf(offer)
                .filter(edition -> edition.wasOfferedOn(orderedOn))
                .findFirst();
    }

    /** Returns what an offer's editions share, for an order that none of them covers. */
    public Optional<Edition> anyEdition(String offer) {
        return editionsOf(offer).findFirst();
    }

    /** Whether no edition covers the order date, but the order may be the restart of a bundle that a transfer has ended. */
    public boolean mayBeRestart(String offer, LocalDate orderedOn) {
        return edition(offer, orderedOn).isEmpty()
                && anyEdition(offer)
                        .filter(any -> Boolean.TRUE.equals(any.scheme().restartsAfterTransfer()))
                        .isPresent();
    }

    public static BundleCatalogue of(CatalogueReader files) {
        return new BundleCatalogue(files, PlanNames.of(files));
    }

    @Bean
    static CatalogueCheck bundlesCheck() {
        return BundleCatalogue::of;
    }

    public PlanNames names() {
        return names;
    }

    public MultiServiceTerms multiService() {
        return multiService;
    }

    /** Returns the values that a feed's {@code offer} column may have. */
    public List<String> codes() {
        return Stream.concat(editions.values().stream().map(Edition::offer), Stream.of(multiService.offer()))
                .distinct()
                .toList();
    }

    /** Returns every plan that the catalogue names for the service. */
    public List<String> plansOf(ServiceType service) {
        Stream<String> inEditions = editions.values().stream()
                .flatMap(edition -> edition.members().stream())
                .filter(slot -> slot.takes(service))
                .flatMap(slot -> slot.plans().stream());
        return Stream.concat(multiService.plansOf(service).stream(), inEditions)
                .distinct()
                .toList();
    }

    private Stream<Edition> editionsOf(String offer) {
        return editions.values().stream().filter(edition -> edition.offer().equals(offer));
    }
}
