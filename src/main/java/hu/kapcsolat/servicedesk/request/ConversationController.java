package hu.kapcsolat.servicedesk.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Download;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.platform.web.UploadRoute;
import hu.kapcsolat.servicedesk.attachment.Attachment;
import hu.kapcsolat.servicedesk.attachment.AttachmentService;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What both sides can do on a request: attach and download files, and reopen it. */
@Controller
@RequestMapping({"/requests/{reference}", "/staff/requests/{reference}"})
class ConversationController {
    /** This is above an attachment's own limit, so that a photo that is somewhat too large gets a plain explanation. */
    private static final int MOST_MEGABYTES = 25;

    private final RequestPageService pages;
    private final RequestHandlingService handling;
    private final AttachmentService attachments;

    ConversationController(RequestPageService pages, RequestHandlingService handling, AttachmentService attachments) {
        this.pages = pages;
        this.handling = handling;
        this.attachments = attachments;
    }

    @Configuration(proxyBeanMethods = false)
    static class Uploads {
        @Bean
        UploadRoute subscribersAttachments() {
            return new UploadRoute("/requests/*/attachments", Roles.SUBSCRIBER, MOST_MEGABYTES);
        }

        @Bean
        UploadRoute staffsAttachments() {
            return new UploadRoute("/staff/requests/*/attachments", Roles.AGENT, MOST_MEGABYTES);
        }
    }

    @PostMapping("/attachments")
    ModelAndView attach(
            @PathVariable String reference,
            @RequestParam(required = false) @Nullable MultipartFile file,
            HttpServletRequest asked,
            RedirectAttributes flash) {
        ServiceRequest request = pages.find(reference, asked).request();
        FormErrors errors = new FormErrors();
        if (handling.withOpenRequest(request, open -> {
                    attachments.add(reference, file, errors).ifPresent(name -> handling.attached(open, name));
                    return true;
                })
                .isEmpty()) {
            return Pages.warned(RequestPageService.pathOf(reference, asked), flash, Phrase.of("request.error.closed"));
        }
        return errors.any()
                ? errors.on(pages.forWhoeverAsks(reference, asked))
                : Pages.done(RequestPageService.pathOf(reference, asked), flash, Phrase.of("attachment.added"));
    }

    /** A refused file is answered at this address, so a reload leads back to the request. */
    @GetMapping("/attachments")
    ModelAndView reloaded(@PathVariable String reference, HttpServletRequest asked) {
        return Pages.redirect(
                RequestPageService.pathOf(pages.find(reference, asked).request().reference(), asked));
    }

    /** It is always a download, so that nothing in a file runs as a page of the portal. */
    @Download
    @GetMapping("/attachments/{attachment}")
    void download(
            @PathVariable String reference,
            @PathVariable("attachment") long id,
            HttpServletRequest asked,
            HttpServletResponse response)
            throws IOException {
        Attachment attachment =
                attachments.get(pages.find(reference, asked).request().reference(), id);
        response.setContentType(attachment.mediaType());
        response.setContentLength(attachment.bytes());
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(attachment.name(), UTF_8)
                        .build()
                        .toString());
        response.getOutputStream().write(attachments.contentOf(attachment));
    }

    @GetMapping("/reopen")
    ModelAndView askToReopen(@PathVariable String reference, HttpServletRequest asked, RedirectAttributes flash) {
        RequestView view = pages.find(reference, asked);
        return view.reopenableThrough() == null
                ? cannotReopen(reference, asked, flash)
                : reopenPage(view, asked).blank();
    }

    @Once
    @PostMapping("/reopen")
    ModelAndView reopen(
            @PathVariable String reference,
            @RequestParam Map<String, String> typed,
            HttpServletRequest asked,
            RedirectAttributes flash) {
        RequestView view = pages.find(reference, asked);
        FormPage page = reopenPage(view, asked);
        return page.submit(
                typed,
                (answers, errors) -> handling.reopen(view.request(), answers.text("message"))
                        ? Pages.done(page.back(), flash, Phrase.of("request.reopened"))
                        : cannotReopen(reference, asked, flash));
    }

    private static FormPage reopenPage(RequestView view, HttpServletRequest asked) {
        return new FormPage(
                "request.reopen",
                view.request().title(),
                RequestPageService.pathOf(view.request().reference(), asked),
                RequestPageService.REPLY);
    }

    private static ModelAndView cannotReopen(String reference, HttpServletRequest asked, RedirectAttributes flash) {
        return Pages.warned(RequestPageService.pathOf(reference, asked), flash, Phrase.of("request.error.reopen"));
    }
}
