package hu.kapcsolat.identity.session;

import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;

@Controller
class KeepAliveController {

    /** Any request counts as a use of the sign-in; this one has nothing else to do. */
    @PostMapping("/stay")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void stay() {}

    /** A page whose sign-in has run out sends its unsaved text here. If another tab has signed in again meanwhile, it goes straight back. */
    @PostMapping("/resume")
    ModelAndView resume(HttpServletRequest request) {
        FormDrafts.keep(request);
        return Pages.redirect(CurrentRequest.referringPage(request).orElse("/"));
    }
}
