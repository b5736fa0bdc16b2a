package hu.kapcsolat.servicedesk.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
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
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What both sides can do on a request: add to it, download its files, and reopen it. */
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
            return new UploadRoute("/requests/*", Roles.SUBSCRIBER, MOST_MEGABYTES);
        }

        @Bean
        UploadRoute staffsAttachments() {
            return new UploadRoute("/staff/requests/*", Roles.AGENT, MOST_MEGABYTES);
        }
    }

    /** A subscriber sends a message, a file or both in one form, so that neither is lost for the other. Staff send only files here. */
    @Once
    @PostMapping
    ModelAndView add(
            @PathVariable String reference,
            @RequestParam Map<String, String> typed,
            @RequestParam(required = false) @Nullable MultipartFile file,
            HttpServletRequest asked,
            RedirectAttributes flash) {
        ServiceRequest request = handling.lock(pages.find(reference, asked).request());
        boolean byStaff = RequestPageService.isStaffPath(asked);
        boolean hasFile = byStaff || (file != null && StringUtils.hasText(file.getOriginalFilename()));
        FormErrors errors = new FormErrors();
        String message =
                byStaff ? "" : RequestPageService.REPLY.read(typed, errors).text("message");
        if (!request.isOpen()) {
            errors.reject(byStaff ? "main" : "message", Phrase.of("request.error.closed"));
        } else if (message.isEmpty() && !hasFile) {
            errors.reject("message", Phrase.of("request.error.empty"));
        } else if (errors.any() && hasFile) {
            errors.reject("file", Phrase.of("attachment.error.again"));
        }
        Optional<String> stored =
                hasFile && !errors.any() ? attachments.add(reference, file, errors) : Optional.empty();
        if (errors.any()) {
            return errors.on(
                    pages.forWhoeverAsks(reference, asked).addObject("reply", RequestPageService.REPLY.showing(typed)));
        }
        OpenRequest open = handling.load(request);
        if (!message.isEmpty()) {
            handling.reply(open, message);
        }
        stored.ifPresent(name -> handling.attached(open, name));
        return Pages.done(
                RequestPageService.pathOf(reference, asked),
                flash,
                Phrase.of(
                        !hasFile
                                ? "request.replied"
                                : message.isEmpty() ? "attachment.added" : "request.replied.with-file"));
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
                        : errors.reject("message", Phrase.of("request.error.reopen"))
                                .on(page.blank()));
    }

    private static FormPage reopenPage(RequestView view, HttpServletRequest asked) {
        return new FormPage(
                "request.reopen",
                view.request().title(),
                RequestPageService.pathOf(view.request().reference(), asked),
                Form.of(Field.textarea("message")));
    }

    private static ModelAndView cannotReopen(String reference, HttpServletRequest asked, RedirectAttributes flash) {
        return Pages.warned(RequestPageService.pathOf(reference, asked), flash, Phrase.of("request.error.reopen"));
    }
}
