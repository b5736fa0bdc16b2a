package hu.kapcsolat.support;

import java.util.Map;
import java.util.UUID;
import tools.jackson.databind.json.JsonMapper;

/** A till as docs/api.md asks for one: after a timeout or a 5xx it sends the same request again, to any node. */
public record RetryingTill(LoadBalancer nodes, String partnerKey) {
    /** Returns the purchase's reference. */
    public String pay(String cardNumber, String pin, int points) {
        Map<String, String> headers = Map.of(
                "Authorization",
                "Bearer " + partnerKey,
                "Content-Type",
                "application/json",
                "Idempotency-Key",
                UUID.randomUUID().toString());
        String body =
                JsonMapper.shared().writeValueAsString(Map.of("cardNumber", cardNumber, "pin", pin, "points", points));
        SocketClient.Answer receipt = nodes.ask(
                        node -> new SocketClient().post(node + "/api/v1/redemptions", headers, body))
                .expect(201);
        return JsonMapper.shared().readTree(receipt.body()).get("reference").asString();
    }
}
