package dev.whirled.snapshot.internal.review;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results from elsewhere can change golden files, and nothing else. */
class ForeignResultsTest {
    private static final String GOLDEN = "src/test/screens/app/ATest/t.frame";

    @TempDir
    Path folder;

    private Checkout ci;
    private Checkout home;

    @BeforeEach
    void setUp() throws IOException {
        ci = new Checkout(folder.resolve("ci"))
                .golden("app/ATest/t.frame")
                .shows("t", "new")
                .publish();
        home = new Checkout(folder.resolve("home")).golden("app/ATest/t.frame");
    }

    private void editJournal(String from, String to) throws IOException {
        Path journal = ci.folders.output.resolve(Journal.FILE);
        assertTrue(Files.readString(journal).contains(from));
        Files.writeString(journal, Files.readString(journal).replace(from, to));
    }

    private Path zip(String separator, String extraName, int extraMegabytes) throws IOException {
        Path zip = folder.resolve("results.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
                Stream<Path> files = Files.walk(ci.folders.output)) {
            out.setLevel(1);
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(
                        new ZipEntry(Folders.slashed(folder.relativize(file)).replace("/", separator)));
                Files.copy(file, out);
            }
            out.putNextEntry(new ZipEntry(extraName));
            for (int i = 0; i < extraMegabytes; i++) {
                out.write(new byte[1 << 20]);
            }
        }
        return zip;
    }

    private void assertRefused(Path results, String why) throws IOException {
        String message =
                assertThrows(RuntimeException.class, () -> home.accept(results)).getMessage();
        assertTrue(message.contains(why), message);
        try (Stream<Path> files = Files.walk(folder)) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.toString().endsWith(".frame")
                                    && !file.startsWith(ci.folders.module)
                                    && !file.endsWith(GOLDEN))
                            .toList());
        }
        assertArrayEquals(Checkout.frame("old"), Files.readAllBytes(home.folders.module.resolve(GOLDEN)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "\\"})
    void aZipIsApprovedOnceWhateverTheLineEndsHere(String separator) throws IOException {
        home.write(GOLDEN, new String(Checkout.frame("old"), StandardCharsets.UTF_8).replace("\n", "\r\n"));
        Path zip = zip(separator, "other.txt", 0);

        assertTrue(home.accept(zip).contains("Approved " + GOLDEN));
        assertArrayEquals(Checkout.frame("new"), Files.readAllBytes(home.folders.module.resolve(GOLDEN)));
        assertTrue(home.accept(zip).contains("shows that screen already"));
    }

    @ParameterizedTest
    @CsvSource({
        "src/test/screens, ../elsewhere, is outside the screens folder",
        "src/test/screens, src/main/resources, is outside the screens folder",
        "app/ATest/t.frame, ../../../t.frame, is damaged",
        "app/ATest/t.frame, /t.frame, is damaged",
        "app/ATest/t.frame, app/pom.xml, is damaged",
        "end, '', cut off",
        "whirled-results 1, whirled-results 2, a later Whirled"
    })
    void aJournalThatLeadsElsewhereIsRefused(String from, String to, String why) throws IOException {
        editJournal(from, to);
        assertRefused(ci.folders.output, why);
    }

    @Test
    void soIsOneThatWasUnpackedIntoTheOutputFolder() throws IOException {
        editJournal("src/test/screens", "../elsewhere");
        home.write("target/whirled/results.txt", Files.readString(ci.folders.output.resolve(Journal.FILE)));
        assertRefused(null, "is outside the screens folder");
    }

    @Test
    void aLinkLeadsNoScreenOutOfTheFolder() throws IOException {
        Files.createSymbolicLink(
                home.folders.screens.resolve("out"), Files.createDirectories(folder.resolve("outside")));
        editJournal("app/ATest/t.frame", "out/t.frame");
        assertRefused(ci.folders.output, "is outside the screens folder");
    }

    @Test
    void anAlteredScreenIsRefused() throws IOException {
        Files.write(ci.folders.output.resolve("actual/app/ATest/t.frame"), Checkout.frame("forged"));
        assertRefused(ci.folders.output, "is not what this run wrote");
    }

    @Test
    void badZipsAreRefused() throws IOException {
        assertRefused(zip("/", "../slipped.frame", 0), "leads out of it");
        assertRefused(zip("/", "huge", 257), "too large");
        assertRefused(Files.writeString(folder.resolve("text.zip"), "peas"), "neither a folder nor a whole zip");
        assertRefused(folder.resolve("missing"), "no such folder");
        assertRefused(home.folders.screens, "there is no results.txt");
    }

    @Test
    void twoSystemsWithTwoScreensSaveNeither() throws IOException {
        new Checkout(folder.resolve("ci/windows"))
                .golden("app/ATest/t.frame")
                .shows("t", "other")
                .publish();
        assertRefused(ci.folders.module, "Two different screens");
    }
}
