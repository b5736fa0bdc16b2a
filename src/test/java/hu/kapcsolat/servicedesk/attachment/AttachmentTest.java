package hu.kapcsolat.servicedesk.attachment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import hu.kapcsolat.support.Visitor;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class AttachmentTest extends ServiceDeskTest {
    private static final int LIMIT = 10 * 1024 * 1024;
    private String reference;
    private String page;

    @BeforeEach
    void anOpenComplaint() {
        startWith(new Feeds().person(ANNA, BEA).sim("m", ANNA).sim("b", BEA));
        reference = file("m/complaint", "description", "See the photo");
        page = "/requests/" + reference;
    }

    @Test
    void aFileComesBackWholeAsADownloadToItsOwnerAndToStaffAlone() {
        byte[] content = pdf(LIMIT, 1);
        signedIn(ANNA).attach(page, "..\\számla\"; <b>.html", content);
        String link = request(reference).page().select("a[href*=/attachments/]").attr("href");

        var download = signedIn(ANNA).get(link).response();
        assertThat(download.getContentAsByteArray()).isEqualTo(content);
        assertThat(download.getContentType()).startsWith("application/pdf");
        assertThat(download.getHeader("Content-Disposition"))
                .startsWith("attachment")
                .endsWith(".pdf");
        assertThat(agent().get("/staff" + link).status()).isEqualTo(200);
        assertThat(signedIn(BEA).get(link).status()).isEqualTo(404);
    }

    @Test
    void whatIsTooLargeEmptyOrNoPhotoIsRefused() {
        Visitor anna = signedIn(ANNA);

        assertThat(anna.attach(page, "a.pdf", pdf(LIMIT + 1, 1)).problems()).contains("over 10 MB");
        assertThat(anna.attach(page, "a.pdf", new byte[0]).problems()).contains("not empty");
        assertThat(anna.attach(page, "a.jpg", "<svg onload=alert(1)>".getBytes(UTF_8))
                        .problems())
                .contains("not a photo or a PDF");
        assertThat(files()).isZero();
    }

    @Test
    void aRequestTakesTenFilesAndTheSameOneOnce() {
        Visitor anna = signedIn(ANNA);
        IntStream.of(1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
                .forEach(seed -> assertThat(
                                anna.attach(page, "a.pdf", pdf(100, seed)).status())
                        .isEqualTo(302));

        assertThat(anna.attach(page, "a.pdf", pdf(100, 11)).problems()).contains("10 files");
        assertThat(files()).isEqualTo(10);
    }

    @Test
    void aClosedRequestTakesNone() {
        take(reference, "reject", "message", "No.");
        signedIn(ANNA).attach(page, "a.pdf", pdf(100, 1));
        assertThat(files()).isZero();
    }

    private int files() {
        return request(reference).page().select("a[href*=/attachments/]").size();
    }

    private static byte[] pdf(int bytes, int seed) {
        byte[] content = new byte[bytes];
        new Random(seed).nextBytes(content);
        return ByteBuffer.wrap(content).put("%PDF-1.7".getBytes(UTF_8)).array();
    }

    @Test
    void aMessageAndAFileGoTogetherAndARefusedFileLeavesTheMessageInItsField() {
        Visitor anna = signedIn(ANNA);
        Function<byte[], Visitor.Answer> send = content -> anna.send(MockMvcRequestBuilders.multipart(page)
                .file(new MockMultipartFile("file", "a.pdf", null, content))
                .param("message", "Here it is")
                .with(Visitor.csrf()));

        assertThat(send.apply(new byte[] {1}).text("textarea")).isEqualTo("Here it is");
        assertThat(send.apply(pdf(100, 1)).status()).isBetween(302, 303);

        assertThat(request(reference).page().select("main form[method=post]")).hasSize(1);
        assertThat(request(reference).text("#history"))
                .containsOnlyOnce("Here it is")
                .contains("a.pdf");
    }
}
