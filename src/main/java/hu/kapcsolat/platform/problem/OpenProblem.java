package hu.kapcsolat.platform.problem;

import hu.kapcsolat.platform.i18n.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Something that needs a person.
 *
 * @param subject what tells it from its source's other problems; it stays the same for as long as the problem lasts
 * @param text its cause, and what to do
 * @param page the back office's page for that, if there is one
 */
public record OpenProblem(
        String subject, Phrase text, @Nullable String page) {}
