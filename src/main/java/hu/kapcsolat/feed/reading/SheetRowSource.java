package hu.kapcsolat.feed.reading;

import java.io.IOException;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** One sheet of an open workbook. */
record SheetRowSource(WorkbookFile book, WorkbookFile.Sheet sheet) implements RowSource {

    @Override
    public boolean omitsEmptyFields() {
        return true;
    }

    @Override
    public void read(RowSource.Visitor visitor) throws IOException {
        try (StretchLimitedStream content = book.contentOf(sheet)) {
            new SheetParser(book, visitor, content::endOfItem).parse(new InputSource(content));
        } catch (SheetParser.Stop stop) {
            stop.throwFault();
        } catch (SAXException
                | ParserConfigurationException
                | OpenXML4JException
                | IllegalArgumentException
                | IndexOutOfBoundsException e) {
            throw WorkbookFile.damaged();
        }
    }
}
