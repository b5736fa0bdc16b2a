package hu.kapcsolat.bundle.change;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.contract.ContractId;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A change to a bundle as the subscriber asks for it, bound from the page's parameters.
 *
 * @param contract the mobile to name, the number to remove, or the subscriber's own number that accepts
 * @param number the phone number to invite
 */
record BundleChangeRequest(
        @Nullable String bundle,
        @Nullable Action action,
        @Nullable ContractId contract,
        @Nullable ContractId replaces,
        @Nullable String number) {

    public enum Action {
        CANCEL,
        PRIMARY,
        INVITE,
        ACCEPT,
        DECLINE,
        REMOVE
    }

    /** Returns the address of its review page. */
    public String address() {
        Map<String, @Nullable Object> parts = new LinkedHashMap<>();
        parts.put("bundle", bundle);
        parts.put("action", action);
        parts.put("contract", contract);
        parts.put("replaces", replaces);
        parts.put("number", number);
        return parts.entrySet().stream()
                .filter(part -> part.getValue() != null)
                .map(part -> part.getKey() + "=" + URLEncoder.encode(String.valueOf(part.getValue()), UTF_8))
                .collect(joining("&", "/bundles/change?", ""));
    }
}
