package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.Settings;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What the layout shows around every page.
 *
 * @param section the first step of the path, which marks the navigation
 * @param otherLanguage this page's address in the other language
 */
public record Frame(
        Settings.Operator operator,
        @Nullable LocalDate standInDate,
        boolean demo,
        boolean signedIn,
        String section,
        String otherLanguage) {}
