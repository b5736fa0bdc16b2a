package hu.kapcsolat.identity.staff;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.identity.session.SignInRegistry;
import hu.kapcsolat.platform.web.Pages;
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
class ViewAsCustomerController {
    private final CustomerRepository customers;
    private final SignInRegistry signIns;

    ViewAsCustomerController(CustomerRepository customers, SignInRegistry signIns) {
        this.customers = customers;
        this.signIns = signIns;
    }

    @PostMapping("/staff/customers/{customerId}/view")
    ModelAndView view(
            @AuthenticationPrincipal StaffPrincipal member,
            @PathVariable CustomerId customerId,
            HttpServletRequest request,
            HttpServletResponse response) {
        StaffPrincipal viewer = new StaffPrincipal.Viewer(
                member.login(), member.role(), customers.get(customerId).id());
        signIns.switchTo(
                viewer,
                Stream.concat(
                                Stream.of(StaffRole.values())
                                        .filter(role -> request.isUserInRole(role.name()))
                                        .flatMap(role -> role.granted().stream())
                                        .distinct(),
                                Stream.of(Roles.VIEWER))
                        .toList(),
                request,
                response);
        return Pages.redirect("/");
    }
}
