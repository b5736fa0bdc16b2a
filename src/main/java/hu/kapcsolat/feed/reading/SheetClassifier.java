package hu.kapcsolat.feed.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.platform.i18n.Phrase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Decides which feed each sheet of a workbook is, by its name, the file's name and its columns. */
record SheetClassifier(Function<FeedType, FeedLayout> layouts, ImportReport report) {
    private static final int MOST_SHEETS = 100;

    /** Hands on every sheet that is a feed. One that is not, and holds anything, gets a notice. */
    void classify(Path file, String name, Optional<FeedType> fileType, BiConsumer<FeedType, FeedTable> found)
            throws IOException {
        boolean any = false;
        WorkbookFile.verify(file);
        try (WorkbookFile book = WorkbookFile.open(file)) {
            if (book.sheets().size() > MOST_SHEETS) {
                throw new UnreadableFileException(Phrase.of("workbook.sheets", MOST_SHEETS));
            }
            for (int index = 0; index < book.sheets().size(); index++) {
                WorkbookFile.Sheet sheet = book.sheets().get(index);
                Phrase place = Phrase.of("import.place.sheet", name, sheet.name());
                List<Row> rows = FeedHeader.candidates(new SheetRowSource(book, sheet));
                List<FeedType> types = typesOf(rows, FeedType.named(sheet.name()), fileType);
                any |= !types.isEmpty();
                if (types.size() == 1) {
                    found.accept(types.get(0), new FeedTable(place, file, index, UTF_8));
                    if (sheet.hidden()) {
                        report.notice(place, Phrase.of("sheet.hidden"));
                    }
                } else if (!types.isEmpty()) {
                    report.error(
                            place,
                            Phrase.of(
                                    "sheet.unclear",
                                    Phrase.anyOf(
                                            types.stream().map(FeedType::code).toList())));
                } else if (!rows.isEmpty()) {
                    report.notice(place, Phrase.of("sheet.passed-over"));
                }
            }
        }
        if (!any) {
            throw new UnreadableFileException(Phrase.of("workbook.no-feed", FeedType.allCodes()));
        }
    }

    /** Returns the feed that the sheet is, or several if nothing tells them apart. */
    private List<FeedType> typesOf(List<Row> rows, Optional<FeedType> sheetType, Optional<FeedType> fileType) {
        Map<FeedType, FeedHeader> headers = new EnumMap<>(FeedType.class);
        Arrays.stream(FeedType.values())
                .forEach(type ->
                        FeedHeader.among(rows, layouts.apply(type)).ifPresent(header -> headers.put(type, header)));
        List<FeedHeader> named = Stream.concat(sheetType.stream(), fileType.stream())
                .flatMap(type -> Stream.ofNullable(headers.get(type)))
                .toList();
        List<FeedHeader> whole =
                headers.values().stream().filter(FeedHeader::hasAllRequired).toList();
        long most = whole.stream().mapToLong(FeedHeader::matches).max().orElse(0);
        // A sheet that has only some of a named feed's columns is taken for that feed, and is then told what it lacks.
        List<List<FeedHeader>> choices = List.of(
                named.stream()
                        .filter(header -> header.hasAllRequired() || header.isPartial())
                        .limit(1)
                        .toList(),
                whole.stream().filter(header -> header.matches() == most).toList(),
                named.stream()
                        .filter(header -> header.matches() > 1 || sheetType.isPresent())
                        .limit(1)
                        .toList());
        return choices.stream().filter(choice -> !choice.isEmpty()).findFirst().orElse(List.of()).stream()
                .map(header -> header.layout().type())
                .toList();
    }
}
