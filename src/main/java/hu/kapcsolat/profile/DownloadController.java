package hu.kapcsolat.profile;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Subscriber;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import tools.jackson.databind.json.JsonMapper;

@Controller
class DownloadController {
    private final OwnData data;
    private final Customers customers;
    private final Audit audit;

    DownloadController(OwnData data, Customers customers, Audit audit) {
        this.data = data;
        this.customers = customers;
        this.audit = audit;
    }

    @GetMapping("/account/data.json")
    ResponseEntity<byte[]> download(@AuthenticationPrincipal Subscriber subscriber) {
        audit.record(Action.DATA_DOWNLOADED, subscriber.customerId(), "");
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=kapcsolat-data.json")
                .body(JsonMapper.shared()
                        .writerWithDefaultPrettyPrinter()
                        .writeValueAsBytes(data.of(customers.groupOf(subscriber.customerId()))));
    }
}
