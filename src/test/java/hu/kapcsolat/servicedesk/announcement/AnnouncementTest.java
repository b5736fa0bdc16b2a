package hu.kapcsolat.servicedesk.announcement;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.portal.backoffice.AuditExport;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Anna has TV and Bea a mobile. Today is 10 December 2026. */
class AnnouncementTest extends ServiceDeskTest {
    @BeforeEach
    void twoCustomers() {
        startWith(new Feeds()
                .person(ANNA, BEA)
                .add("contracts", "tv," + ANNA + ",tv,2020-01-01")
                .sim("b", BEA));
    }

    @ParameterizedTest
    @CsvSource({
        "terms, 2027-01-08, 422",
        "terms, 2027-01-09, 302",
        "maintenance, 2026-12-24, 422",
        "maintenance, 2026-12-25, 302",
        "news, 2026-12-10, 302"
    })
    void changedTermsTakeThirtyDaysOfNoticeAndMaintenanceFifteen(String topic, String day, int status) {
        assertThat(announce(topic, "all", day).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"tv, 2027-01-31, 422", "all, 2027-01-31, 422", "mobile, 2027-01-31, 302", "tv, 2027-02-01, 302"})
    void aServiceHasOneDayOfMaintenanceAMonth(String audience, String day, int status) {
        announce("maintenance", "tv", "2027-01-05");
        assertThat(announce("maintenance", audience, day).status()).isEqualTo(status);
    }

    @Test
    void itReachesTheServicesSubscribersOnceAndStandsThroughItsDay() {
        announce("terms", "tv", "2027-01-09");

        assertThat(sent()).singleElement().asString().contains("<b>Új díj", "2026. december 18", "2026. december 25");
        assertThat(signedIn(BEA).get("/").text()).doesNotContain("Új díj");
        assertThat(signedIn(ANNA).get("/services/tv/cancellation").value("told_on"))
                .isEqualTo("2026-12-10");
        clock.setDay("2027-01-09");
        assertThat(signedIn(ANNA).get("/").text()).contains("The terms change on 9 January 2027: <b>Új díj");
        clock.setDay("2027-01-10");
        assertThat(signedIn(ANNA).get("/").text()).doesNotContain("Új díj");
    }

    @ParameterizedTest
    @CsvSource({"true, 4", "false, 0"})
    void aWithdrawalIsToldOnlyToThoseWhoWereSentIt(boolean wentOut, int messages) {
        announce("news", "all", "2026-12-20");
        String reference = publishedReference();
        if (wentOut) {
            assertThat(sent()).hasSize(2);
        }
        withdraw(reference);

        assertThat(sent()).hasSize(messages);
        assertThat(signedIn(ANNA).get("/").text()).doesNotContain("Új díj");
    }

    @ParameterizedTest
    @CsvSource({
        "terms, all, 2026-12-25, 2026-12-10",
        "terms, tv, 2026-12-26, ''",
        "terms, mobile, 2026-12-10, ''",
        "news, tv, 2026-12-10, ''"
    })
    void aCancellationStartsFromTheServicesChangeOfTermsForFifteenDays(
            String topic, String audience, String today, String toldOn) {
        announce(topic, audience, "2027-01-09");
        clock.setDay(today);

        assertThat(signedIn(ANNA).get("/services/tv/cancellation").value("told_on"))
                .isEqualTo(toldOn);
    }

    @Test
    void itAndItsWithdrawalGoPastTheFirstChunkOfCustomers() {
        load(new Feeds()
                .person(IntStream.range(0, CustomerRepository.CHUNK_SIZE)
                        .mapToObj(n -> Integer.toString(150_000_000 + n))
                        .toArray(String[]::new)));
        announce("news", "all", "2026-12-20");
        String reference = publishedReference();
        assertThat(sent()).hasSize(2);
        assertThat(listed()).contains("Customers: 2.");

        withdraw(reference);
        assertThat(sent()).filteredOn(text -> text.contains("tárgytalannak")).hasSize(2);
        assertThat(mail().get(0).subject()).startsWith("Visszavonva: ");
        assertThat(listed()).contains("Withdrawn");
    }

    @Test
    void aWithdrawalHalfwayStopsWhereTheSendingHadGot() {
        announce("news", "all", "2026-12-20");
        String reference = publishedReference();
        beans.getBean(AnnouncementRepository.class).advance(reference, new CustomerId(ANNA), 1);

        withdraw(reference);

        assertThat(sent()).hasSize(1);
        assertThat(mail().get(0).recipient()).contains(ANNA);
    }

    @Test
    void publishingAndWithdrawingAreEachAuditedOnce() {
        announce("news", "all", "2026-12-20");
        String reference = publishedReference();

        withdraw(reference);
        withdraw(reference);

        assertThat(rows(csv -> beans.getBean(AuditExport.class).writeTo(csv, null)))
                .filteredOn(row -> row.contains(reference))
                .satisfiesExactly(
                        row -> assertThat(row).contains("announced"),
                        row -> assertThat(row).contains("withdrew"));
    }

    private String publishedReference() {
        return jdbc.sql("SELECT reference FROM announcement")
                .query(String.class)
                .single();
    }

    private void withdraw(String reference) {
        staff(StaffRole.ADMINISTRATOR).post("/staff/admin/announcements/" + reference + "/withdraw");
    }

    private String listed() {
        return staff(StaffRole.ADMINISTRATOR).get("/staff/admin/announcements").text("main");
    }

    private List<String> sent() {
        beans.getBean(AnnouncementService.class).sendDue();
        return mail().stream()
                .map(letter -> letter.body().replace('\u00a0', ' '))
                .toList();
    }

    private Visitor.Answer announce(String topic, String audience, String day) {
        return staff(StaffRole.ADMINISTRATOR)
                .post(
                        "/staff/admin/announcements/new/" + topic,
                        "audience",
                        audience,
                        "effective_on",
                        day,
                        "title_hu",
                        "<b>Új díj",
                        "text_hu",
                        "Drágább lesz.",
                        "confirm",
                        "true");
    }
}
