package hu.kapcsolat.portal.backoffice;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** The administrator's menu. */
@Controller
class AdminController {
    @GetMapping("/staff/admin")
    String home() {
        return "portal/backoffice/admin";
    }
}
