package hu.kapcsolat.platform.web;

import java.security.Principal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Published when somebody uses the language switch. The reader is null for a stranger. */
public record LanguageChosenEvent(@Nullable Principal reader, Locale language) {}
