package hu.kapcsolat.bundle.change;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.contract.ContractId;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A change to a bundle as the subscriber asks for it, bound from the page's parameters.
 *
 * @param contract the mobile to name, the number to remove, or the subscriber's own number that accepts
 * @param number the phone number to invite
 * @param invitation the one to withdraw
 */
record BundleChangeRequest(
        @Nullable String bundle,
        @Nullable Action action,
        @Nullable ContractId contract,
        @Nullable ContractId replaces,
        @Nullable String number,
        @Nullable Long invitation) {
    static BundleChangeRequest of(@Nullable String bundle, Action action, @Nullable ContractId contract) {
        return new BundleChangeRequest(bundle, action, contract, null, null, null);
    }

    public enum Action {
        CANCEL,
        PRIMARY,
        INVITE,
        ACCEPT,
        DECLINE,
        WITHDRAW,
        REMOVE
    }

    /** Returns the address of its review page. An invitation has none, because its number must stay out of logs. */
    public String address() {
        return fields().entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(String.valueOf(field.getValue()), UTF_8))
                .collect(joining("&", "/bundles/change?", ""));
    }

    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("bundle", bundle);
        fields.put("action", action);
        fields.put("contract", contract);
        fields.put("replaces", replaces);
        fields.put("number", number);
        fields.put("invitation", invitation);
        fields.values().removeIf(Objects::isNull);
        return fields;
    }
}
