package hu.kapcsolat.operations.cli;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.brand.Brand;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.portal.legal.LegalOutlines;
import hu.kapcsolat.portal.legal.LegalPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "brand", description = "Write a folder to start your own brand from, for KAPCSOLAT_BRAND.")
final class BrandCommand implements Runnable {
    @Parameters(paramLabel = "FOLDER", description = "A new folder. In one that exists, no file is overwritten.")
    private Path folder = Path.of("");

    @Override
    public void run() {
        write(Brand.SETTINGS, """
                # Take the # off a line to use it. Put your logo beside this file, as logo.svg or logo.png.
                #accent=#0a7d3c
                # Each of these replaces a word in every text.
                #word.Kapcsolat=
                #word.Telekom=
                #word.Domino=
                """);
        Launcher.withoutDatabase(
                LegalOutlines.class,
                outlines -> Translator.LANGUAGES.forEach(language -> {
                    write(
                            "texts_" + language + ".properties",
                            Translator.rewordable(language).entrySet().stream()
                                    .map(text -> "#" + text.getKey() + "="
                                            + text.getValue().replace("\n", "\\n") + "\n")
                                    .collect(joining()));
                    Arrays.stream(LegalPage.values())
                            .forEach(page -> write(page.fileName(language), outlines.of(page, language)));
                }),
                CatalogueReader.class,
                Today.class);
        ConsoleProgress.ERR.println("Wrote " + folder + ". Edit its files, and set KAPCSOLAT_BRAND to it.");
    }

    private void write(String name, String content) {
        try {
            if (!Files.exists(Files.createDirectories(folder).resolve(name))) {
                Files.writeString(folder.resolve(name), content);
            }
        } catch (IOException e) {
            throw new RefusalException("Cannot write to " + folder + " (" + e + ").", e);
        }
    }
}
