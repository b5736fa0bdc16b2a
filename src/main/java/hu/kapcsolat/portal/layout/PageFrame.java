package hu.kapcsolat.portal.layout;

import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.platform.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the layout shows around every page.
 *
 * @param backOffice staff are signed in, and are not reading a subscriber's pages
 * @param roles tells those of whoever is signed in
 * @param posted the page answers a form, and so may hold text that has not been saved
 * @param section the start of the path, which marks the navigation
 * @param siblings the paths of the section's main pages, if this is one of them
 * @param channels what messages can go by: {@code mail}, {@code sms} or {@code both}
 * @param address what Back and Reload should fetch, if the page answers a form
 * @param otherLanguage this page's address in the other language
 */
record PageFrame(
        Settings.Operator operator,
        BrandAssets assets,
        List<String> legalPages,
        Offering offering,
        @Nullable LocalDate standInDate,
        boolean demo,
        boolean signedIn,
        boolean backOffice,
        Predicate<String> roles,
        boolean posted,
        String path,
        String section,
        List<String> siblings,
        String channels,
        String address,
        String otherLanguage) {

    public boolean has(String page) {
        return offering.has(page);
    }

    public boolean may(String role) {
        return roles.test(role);
    }

    public boolean administrator() {
        return may(Roles.ADMINISTRATOR);
    }
}
