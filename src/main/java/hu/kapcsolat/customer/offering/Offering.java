package hu.kapcsolat.customer.offering;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * What the operator has switched off, and on which services a missed deadline pays a penalty.
 *
 * @param off each is a feature, a type of request, or a type and a service, as in {@code fault:mobile}
 */
@ConfigurationProperties("kapcsolat")
public record Offering(
        @DefaultValue Set<String> off,
        @DefaultValue({"phone", "internet", "tv"}) Set<String> penaltiesOn) {
    private static final Pattern PAGE = Pattern.compile(
            "(?:/staff/customers/\\d+/for)?/(bundles|bills|rewards)\\b.*|/staff/admin/(offers)\\b.*|/account/(name)|(?:/staff/customers/\\d+/for)?/services/[^/]+/(\\w+).*");

    public Offering {
        off = off.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        penaltiesOn = penaltiesOn.stream()
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    public boolean has(Feature feature) {
        return !off.contains(Names.code(feature));
    }

    public boolean has(String requestType, ServiceType service) {
        return !off.contains(requestType) && !off.contains(requestType + ":" + Names.code(service));
    }

    /** Whether the address can lead anywhere. A request that is off for only some services is refused by its own page. */
    public boolean has(String path) {
        Matcher page = PAGE.matcher(path);
        return off.isEmpty()
                || !page.matches()
                || IntStream.rangeClosed(1, page.groupCount())
                        .mapToObj(page::group)
                        .filter(Objects::nonNull)
                        .noneMatch(name -> off.contains(name.equals("offers") ? "rewards" : name));
    }

    public boolean paysPenalties(String requestType, ServiceType service) {
        return has(requestType, service) && penaltiesOn.contains(Names.code(service));
    }

    /** A mistyped name would leave something on in silence. */
    public void check(List<String> requestTypes) {
        List<String> services =
                Arrays.stream(ServiceType.values()).map(Names::code).toList();
        List<String> names = Stream.concat(Arrays.stream(Feature.values()).map(Names::code), requestTypes.stream())
                .toList();
        for (String name : off) {
            String[] parts = name.split(":", 2);
            if (parts.length == 1
                    ? !names.contains(name)
                    : !requestTypes.contains(parts[0]) || !services.contains(parts[1])) {
                throw new RefusalException("The setting KAPCSOLAT_OFF cannot be read: \"" + name + "\" is none of "
                        + String.join(", ", names) + ". A request can have a service after it, as in fault:mobile.");
            }
        }
        if (!services.containsAll(penaltiesOn) && !penaltiesOn.equals(Set.of("none"))) {
            throw new RefusalException(
                    "The setting KAPCSOLAT_PENALTIES_ON cannot be read: it must be \"none\", or some of "
                            + String.join(", ", services) + ".");
        }
    }
}
