package hu.kapcsolat.feed.upload;

import java.time.LocalDate;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Uploaded files, in pieces that fit a database packet. */
@Repository
class UploadRepository {

    private final JdbcClient jdbc;

    UploadRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on, never compared.
    record Piece(String fileName, byte[] content) {}

    void add(String reference, LocalDate day, Piece piece) {
        jdbc.sql("INSERT INTO upload_piece (reference, file_name, uploaded_on, content) VALUES (?, ?, ?, ?)")
                .params(reference, piece.fileName(), day, piece.content())
                .update();
    }

    /** Returns the IDs of the upload's pieces, in order. */
    List<Long> findPieceIds(String reference) {
        return jdbc.sql("SELECT id FROM upload_piece WHERE reference = ? ORDER BY id")
                .param(reference)
                .query((row, n) -> row.getLong(1))
                .list();
    }

    Piece getPiece(long id) {
        return jdbc.sql("SELECT file_name, content FROM upload_piece WHERE id = ?")
                .param(id)
                .query((row, n) -> new Piece(row.getString(1), row.getBytes(2)))
                .single();
    }

    void delete(String reference) {
        jdbc.sql("DELETE FROM upload_piece WHERE reference = ?")
                .param(reference)
                .update();
    }

    void deleteUploadedBefore(LocalDate day) {
        jdbc.sql("DELETE FROM upload_piece WHERE uploaded_on < ?").param(day).update();
    }
}
