package hu.kapcsolat.portal.layout;

import hu.kapcsolat.platform.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the layout shows around every page.
 *
 * @param backOffice staff are signed in, and are not reading a subscriber's pages
 * @param posted the page answers a form, and so may hold text that has not been saved
 * @param section the start of the path, which marks the navigation
 * @param siblings the paths of the section's main pages, if this is one of them
 * @param channels what messages can go by: {@code mail}, {@code sms} or {@code both}
 * @param address what Back and Reload should fetch, if the page answers a form
 * @param otherLanguage this page's address in the other language
 */
record PageFrame(
        Settings.Operator operator,
        @Nullable LocalDate standInDate,
        boolean demo,
        boolean signedIn,
        boolean backOffice,
        boolean administrator,
        boolean posted,
        String path,
        String section,
        List<String> siblings,

        String channels,
        String address,
        String otherLanguage) {}
