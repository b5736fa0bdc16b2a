package hu.kapcsolat.operations.personaldata;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.web.Download;
import hu.kapcsolat.portal.profile.ProfileAuditActions;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import tools.jackson.databind.json.JsonMapper;

@Controller
class DataDownloadController {
    private final PersonalDataService data;
    private final CustomerRepository customers;
    private final AuditTrail audit;

    DataDownloadController(PersonalDataService data, CustomerRepository customers, AuditTrail audit) {
        this.data = data;
        this.customers = customers;
        this.audit = audit;
    }

    @Download
    @GetMapping("/account/data.json")
    ResponseEntity<byte[]> download(@AuthenticationPrincipal Subscriber subscriber) {
        audit.record(ProfileAuditActions.DATA_DOWNLOADED, subscriber.customerId(), "");
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=kapcsolat-data.json")
                .body(JsonMapper.shared()
                        .writerWithDefaultPrettyPrinter()
                        .writeValueAsBytes(data.of(customers.groupOf(subscriber.customerId()))));
    }
}
