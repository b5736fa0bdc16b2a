package hu.kapcsolat.platform.i18n;

import java.util.Locale;
import java.util.Map;

/** Changes the built-in texts, by language and key, before any is used. */
public interface TextEditor {
    void edit(Map<Locale, Map<String, String>> texts);
}
