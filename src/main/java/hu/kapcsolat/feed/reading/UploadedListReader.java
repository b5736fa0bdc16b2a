package hu.kapcsolat.feed.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.feed.format.FaultyFeedException;
import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.loyalty.programme.ListReader;
import hu.kapcsolat.platform.Fingerprints;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.Phrase;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;

/** Reads an uploaded list as a feed is read: a text file, or the first sheet of a workbook. */
@Component
class UploadedListReader implements ListReader {
    private static final int MOST_ROWS = 200_000;
    private static final int LONGEST_CODE = 100;

    private final FeedVocabulary words;
    private final Charset encoding;

    UploadedListReader(FeedVocabulary words, @Value("${kapcsolat.feed-encoding:}") String encoding) {
        this.encoding = encoding.isBlank() ? UTF_8 : Charset.forName(encoding.strip());
        this.words = words;
    }

    @Override
    public List<CustomerId> customerIds(@Nullable MultipartFile file) {
        return read(file, FeedType.CUSTOMERS, FeedColumn.required("customer_id", ValueParser::customerId)).stream()
                .map(CustomerId::new)
                .toList();
    }

    @Override
    public List<String> codes(@Nullable MultipartFile file) {
        return read(file, FeedType.OFFERS, FeedColumn.required("code", text -> ValueParser.code(LONGEST_CODE, text)));
    }

    private List<String> read(@Nullable MultipartFile upload, FeedType type, FeedColumn column) {
        if (upload == null || upload.isEmpty()) {
            throw new RefusalException(Phrase.of("list.empty", column.name()));
        }
        String name = requireNonNullElse(upload.getOriginalFilename(), "");
        ImportReport report = new ImportReport(Progress.SILENT, new Fingerprints(LongStream.empty()));
        List<String> values = new ArrayList<>();
        try {
            Path file = Files.createTempFile("kapcsolat-list", "");
            try {
                Files.write(file, upload.getBytes());
                boolean workbook = name.toLowerCase(Locale.ROOT).endsWith(".xlsx");
                if (workbook) {
                    WorkbookFile.verify(file);
                }
                new FeedReader(
                                new FeedTable(Phrase.text(name), file, workbook ? 0 : null, encoding),
                                words.layout(type, column.key()),
                                report)
                        .read(row -> {
                            values.add(String.valueOf(row.values().get(0)));
                            if (values.size() > MOST_ROWS) {
                                throw new RefusalException(Phrase.of("list.long", MOST_ROWS));
                            }
                        });
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            UnreadableFileException.report(e, Phrase.text(name), report);
        }
        try {
            report.refuseIfAnyError();
        } catch (FaultyFeedException faulty) {
            throw new RefusalException(Phrase.of("list.faulty", faulty.reason(), column.name()), faulty);
        }
        if (values.isEmpty()) {
            throw new RefusalException(Phrase.of("list.empty", column.name()));
        }
        return values;
    }
}
