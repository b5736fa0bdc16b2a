package hu.kapcsolat.staff;

import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.platform.web.Roles;
import hu.kapcsolat.session.SignInList;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** Staff see what a subscriber sees by opening the very same pages. */
@Controller
class ViewController {
    private final Customers customers;
    private final SignInList signIns;

    ViewController(Customers customers, SignInList signIns) {
        this.customers = customers;
        this.signIns = signIns;
    }

    @PostMapping("/staff/customers/{customerId}/view")
    ModelAndView view(
            @AuthenticationPrincipal Staff member,
            @PathVariable String customerId,
            HttpServletRequest request,
            HttpServletResponse response) {
        Staff viewer = new Staff.Viewer(
                member.login(), member.role(), customers.one(customerId).id());
        signIns.goOnAs(
                viewer,
                Stream.concat(member.role().granted().stream(), Stream.of(Roles.VIEWER))
                        .toList(),
                request,
                response);
        return Pages.redirect("/");
    }
}
