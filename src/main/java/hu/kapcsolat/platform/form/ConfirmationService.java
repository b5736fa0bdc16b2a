package hu.kapcsolat.platform.form;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;
import org.springframework.web.util.WebUtils;
import tools.jackson.databind.json.JsonMapper;

/**
 * Makes each form's change once, however often it is sent.
 *
 * <p>A form is known by a digest of its address and its fields. Those include the CSRF token, which is masked afresh for
 * every page. So a double press, a reload and a resent form are repeats, while the same answers on a new page are a new
 * change, and so are other answers on an old page.
 */
@Component
public class ConfirmationService {

    private final ConfirmedFormRepository forms;
    private final TransactionRunner transactions;

    ConfirmationService(ConfirmedFormRepository forms, TransactionRunner transactions) {
        this.forms = forms;
        this.transactions = transactions;
    }

    /**
     * Runs the change of the current request's form in one transaction. If it answers with a redirect, a repeat goes to
     * the same page and runs nothing. A handler calls this itself only if it must hash a secret first; others are {@link Once}.
     */
    public ModelAndView once(Supplier<ModelAndView> change) {
        String digest = digestOf(CurrentRequest.get());
        return transactions.write(() -> {
            if (!forms.add(digest)) {
                return Pages.redirect(forms.getPage(digest));
            }
            ModelAndView answer = change.get();
            if (answer.getView() instanceof RedirectView redirect) {
                forms.setPage(digest, requireNonNull(redirect.getUrl()));
            } else {
                forms.delete(digest);
            }
            return answer;
        });
    }

    private static String digestOf(HttpServletRequest form) {
        MultipartRequest upload = WebUtils.getNativeRequest(form, MultipartRequest.class);
        List<String> files = upload == null
                ? List.of()
                : upload.getFileMap().values().stream()
                        .map(file -> file.getOriginalFilename() + " " + file.getSize())
                        .toList();
        return Tokens.hash(JsonMapper.shared()
                .writeValueAsString(List.of(form.getRequestURI(), new TreeMap<>(form.getParameterMap()), files)));
    }
}
