package hu.kapcsolat.platform.problem;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.i18n.BilingualText;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.util.StringUtils;

/** A problem that has cleared stays until that has been mailed. */
@Repository
class ProblemRepository {
    private static final int LONGEST_TEXT = 2000;

    private final JdbcClient jdbc;

    ProblemRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void clearOthers(String source, List<String> subjects) {
        jdbc.sql(
                        "UPDATE problem SET cleared = TRUE WHERE source = :source AND NOT cleared AND subject NOT IN (:subjects)")
                .param("source", source)
                .param("subjects", subjects.isEmpty() ? List.of("") : subjects)
                .update();
    }

    void save(String source, OpenProblem problem, BilingualText text) {
        jdbc.sql("""
            INSERT INTO problem (source, subject, text_en, text_hu, page) VALUES (?, ?, ?, ?, ?)
            ON DUPLICATE KEY UPDATE text_en = VALUES(text_en), text_hu = VALUES(text_hu), page = VALUES(page), cleared = FALSE""")
                .params(
                        source,
                        problem.subject(),
                        StringUtils.truncate(text.en(), LONGEST_TEXT),
                        StringUtils.truncate(text.hu(), LONGEST_TEXT))
                .param(problem.page())
                .update();
    }

    void clearAt(String page) {
        jdbc.sql("UPDATE problem SET cleared = TRUE WHERE page = ?").param(page).update();
    }

    List<OpenProblem> findExcept(String source) {
        return jdbc.sql("SELECT * FROM problem WHERE NOT cleared AND source <> ? ORDER BY source, subject")
                .param(source)
                .query((row, n) -> problem(row))
                .list();
    }

    List<ProblemChange> takeChanges() {
        List<ProblemChange> changes = new ArrayList<>();
        for (Map<String, Object> key : jdbc.sql("SELECT source, subject FROM problem WHERE cleared OR NOT mailed")
                .query()
                .listOfRows()) {
            String own = " WHERE source = :source AND subject = :subject";
            jdbc.sql("SELECT * FROM problem" + own + " FOR UPDATE").params(key).query(row -> {
                if (row.getBoolean("cleared") == row.getBoolean("mailed")) {
                    changes.add(new ProblemChange(problem(row), row.getBoolean("cleared")));
                }
            });
            jdbc.sql("DELETE FROM problem" + own + " AND cleared").params(key).update();
            jdbc.sql("UPDATE problem SET mailed = TRUE" + own).params(key).update();
        }
        return changes;
    }

    private static OpenProblem problem(ResultSet row) throws SQLException {
        return new OpenProblem(
                row.getString("subject"), Columns.bilingual(row, "text").phrase(), row.getString("page"));
    }
}
