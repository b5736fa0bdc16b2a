package hu.kapcsolat.loyalty.redemption;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The pictures that offers can name. They are in the database, so that every node and every backup has them. */
@Repository
public class OfferPictureRepository {
    private final JdbcClient jdbc;

    OfferPictureRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Replaces any picture of that name. */
    public void save(String name, byte[] content) {
        jdbc.sql("REPLACE INTO offer_picture (name, content) VALUES (?, ?)")
                .params(name, content)
                .update();
    }

    List<String> findNames() {
        return jdbc.sql("SELECT name FROM offer_picture ORDER BY name")
                .query((row, n) -> row.getString("name"))
                .list();
    }

    Optional<byte[]> find(String name) {
        return jdbc.sql("SELECT content FROM offer_picture WHERE name = ?")
                .param(name)
                .query((row, n) -> row.getBytes("content"))
                .optional();
    }
}
