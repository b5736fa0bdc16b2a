package hu.kapcsolat.servicedesk.attachment;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.FileFormat;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class AttachmentRepository {
    private static final int PIECE_BYTES = 60_000;
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    AttachmentRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    List<Attachment> findAll(String reference) {
        return jdbc.sql("SELECT * FROM attachment FORCE INDEX (attachment_by_request) WHERE reference = ? ORDER BY id")
                .param(reference)
                .query((row, n) -> new Attachment(
                        row.getLong("id"),
                        row.getString("name"),
                        Columns.constant(row, "format", FileFormat.class).mediaType,
                        row.getInt("bytes")))
                .list();
    }

    boolean exists(String reference, String digest) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM attachment WHERE reference = ? AND digest = ?)")
                .params(reference, digest)
                .query(Boolean.class)
                .single();
    }

    void add(String reference, String name, FileFormat format, String digest, byte[] content) {
        long id = jdbc.sql(
                        "INSERT INTO attachment (reference, name, format, bytes, digest) VALUES (?, ?, ?, ?, ?) RETURNING id")
                .params(reference, name, Names.code(format), content.length, digest)
                .query(Long.class)
                .single();
        batches.write(
                "INSERT INTO attachment_piece (attachment_id, position, content) VALUES (?, ?, ?)",
                IntStream.iterate(0, start -> start < content.length, start -> start + PIECE_BYTES)
                        .boxed()
                        .toList(),
                start -> row(
                        id, start, Arrays.copyOfRange(content, start, Math.min(content.length, start + PIECE_BYTES))));
    }

    byte[] contentOf(long id) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        jdbc.sql("SELECT content FROM attachment_piece WHERE attachment_id = ? ORDER BY position")
                .param(id)
                .query(row -> {
                    content.writeBytes(row.getBytes("content"));
                });
        return content.toByteArray();
    }
}
