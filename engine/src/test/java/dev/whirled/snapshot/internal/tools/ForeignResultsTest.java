package dev.whirled.snapshot.internal.tools;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.console.ToolException;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.text.Output;
import java.io.IOException;
import java.io.StringWriter;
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
    void anEmptyPathIsNotTheWorkingDirectory() throws IOException {
        assertRefused(Path.of(""), "The path of the results is empty");
    }

    @Test
    void anotherProjectsScreensAreRefused() throws IOException {
        editJournal("class\tapp.ATest\t", "class\tapp.ATest\ttarget/test-classes");
        editJournal("app.ATest", "app.OtherTest");
        editJournal("app/ATest", "app/OtherTest");

        assertRefused(ci.folders.output, "app.OtherTest, which is not among the classes here");
    }

    @Test
    void modulesSideBySideGetTheScreensOfTheirOwnClasses() throws IOException {
        Path results = new Checkout(folder.resolve("ci-2")).shows("t", "new").publish().folders.output;
        Checkout one = new Checkout(folder.resolve("flat/one"));
        Checkout two = new Checkout(folder.resolve("flat/two")).write("src/test/java/app/ATest.java", "package app;");

        accept(results, one, two);

        assertFalse(Files.exists(one.folders.screens));
        assertArrayEquals(Checkout.frame("new"), Files.readAllBytes(two.folders.module.resolve(GOLDEN)));
    }

    @Test
    void aClassThatSeveralHaveGoesByWhereItsResultsLie() throws IOException {
        Checkout twin = new Checkout(folder.resolve("flat/ci")).golden("app/ATest/t.frame");
        Checkout other = new Checkout(folder.resolve("flat/other")).golden("app/ATest/t.frame");

        assertTrue(assertThrows(ToolException.class, () -> accept(ci.folders.output, home, other))
                .getMessage()
                .contains("could belong to several modules"));
        accept(ci.folders.output, home, twin);

        assertArrayEquals(Checkout.frame("old"), Files.readAllBytes(home.folders.module.resolve(GOLDEN)));
        assertArrayEquals(Checkout.frame("new"), Files.readAllBytes(twin.folders.module.resolve(GOLDEN)));
    }

    private void accept(Path results, Checkout one, Checkout other) {
        ResultTools.use(
                new Console(Output.of(new StringWriter()), Repertoire.UNICODE, false, folder, Tool.COMMAND_LINE),
                List.of(one.folders, other.folders),
                results,
                "",
                tools -> tools.approve(new Approver.Options(Approver.Asking.NOBODY, false, false)));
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
