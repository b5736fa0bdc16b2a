package hu.kapcsolat.identity.session;

import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;

@Controller
class KeepAliveController {

    /** Any request counts as a use of the sign-in; this one has nothing else to do. */
    @PostMapping("/stay")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void stay() {}
}
