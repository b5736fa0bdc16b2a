package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class SignInController {
    private final PasswordService passwords;
    private final SubscriberSignInService signIns;
    private final CustomerRepository customers;
    private final SecondStepService secondStep;

    SignInController(
            PasswordService passwords,
            SubscriberSignInService signIns,
            CustomerRepository customers,
            SecondStepService secondStep) {
        this.passwords = passwords;
        this.signIns = signIns;
        this.customers = customers;
        this.secondStep = secondStep;
    }

    @GetMapping("/login")
    ModelAndView form() {
        return new ModelAndView("identity/signin/login").addObject("noCustomers", customers.isEmpty());
    }

    @PostMapping("/login")
    ModelAndView signIn(
            @RequestParam(defaultValue = "") String customerId,
            @RequestParam(defaultValue = "") String password,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes flash) {
        FormErrors errors = new FormErrors();
        String idDigits = errors.digits("customerId", CustomerId.LENGTH, customerId, "signin.error.id");
        String digits = errors.digits("password", PasswordRules.LENGTH, password, "password.error.length");
        if (!errors.any()) {
            CustomerId id = new CustomerId(idDigits);
            PasswordCheckResult result = passwords.check(id, digits);
            if (result instanceof PasswordCheckResult.Correct) {
                return secondStep.isNeeded(id) && !signIns.isClosed(id)
                        ? secondStep.begin(id, request, flash)
                        : signIns.start(id, SignInMeans.PASSWORD, request, response);
            }
            if (result instanceof PasswordCheckResult.Default) {
                return signIns.startFirstTime(id, request);
            }
            errors.reject(
                    "password",
                    result.objection(Phrase.of("signin.error.wrong")).orElseThrow());
        }
        return errors.on(form().addObject("customerId", customerId));
    }
}
