package hu.kapcsolat.portal.legal;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.i18n.BilingualText;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Each version of the terms under which somebody has made a declaration. */
@Repository
class TermsVersionRepository {
    private final JdbcClient jdbc;

    TermsVersionRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(String version, BilingualText terms) {
        jdbc.sql("INSERT IGNORE INTO terms_version (version, text_en, text_hu) VALUES (?, ?, ?)")
                .params(version, terms.en(), terms.hu())
                .update();
    }

    Optional<BilingualText> find(String version) {
        return jdbc.sql("SELECT * FROM terms_version WHERE version = CONVERT(? USING ascii)")
                .param(version)
                .query((row, n) -> Columns.bilingual(row, "text"))
                .optional();
    }
}
