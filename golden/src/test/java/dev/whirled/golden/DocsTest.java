package dev.whirled.golden;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.export.Svg;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the manual against the code. A comment before a block says where it comes from: {@code sample: NAME} for a
 * marked region of a source that the build runs, {@code screen: PATH} for a golden file's rows, {@code file: PATH} for a
 * whole file. {@code -Dwhirled.update=true} fills the blocks in.
 */
class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern REGION = Pattern.compile("(?ms)^ *// doc:(?!end)([\\w-]+)\\n(.*?)^ *// doc:end$");
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^(<!-- (sample|screen|file): (\\S+) -->\\n```\\w*\\n).*?^```$");
    private static final Map<String, String> SAMPLES = new HashMap<>();

    @BeforeAll
    static void findSamples() throws IOException {
        for (String module : List.of("engine", "junit-extension", "golden", "examples")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src"))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".java")).toList()) {
                    for (Matcher region = REGION.matcher(Files.readString(file)); region.find(); ) {
                        assertNull(
                                SAMPLES.put(
                                        region.group(1),
                                        region.group(2).stripTrailing().stripIndent()),
                                region.group(1));
                    }
                }
            }
        }
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void blocksAreCurrent(Path page) throws IOException {
        String text = Files.readString(page);
        StringBuilder current = new StringBuilder();
        Matcher block = BLOCK.matcher(text);
        while (block.find()) {
            block.appendReplacement(
                    current,
                    Matcher.quoteReplacement(block.group(1) + source(block.group(2), block.group(3)) + "\n```"));
        }
        block.appendTail(current);
        if (Boolean.getBoolean("whirled.update")) {
            Files.writeString(page, current);
        } else {
            assertEquals(current.toString(), text, page + " is out of date: run with -Dwhirled.update=true");
        }
        assertEquals(
                0,
                Pattern.compile("(?<! -->)\\n```java\\n")
                        .matcher(text)
                        .results()
                        .count(),
                page + " has Java that no build runs");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
        Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)")
                .matcher(prose)
                .results()
                .forEach(link -> assertTrue(
                        Files.exists(page.resolveSibling(link.group(1))), page + " links to " + link.group(1)));
    }

    @Test
    void thePictureOfTheReviewIsItsGoldenFile() throws IOException, FrameFormatException {
        Path golden = ROOT.resolve(
                "maven-plugin/src/test/screens/dev/whirled/maven/ReviewIT/showsOldBesideNewAndSavesWhatIsAccepted.frame");
        Path picture = ROOT.resolve("docs/images/review.svg");
        String current = Svg.of(FrameReader.read(FrameReader.load(golden), 1, 1).first()) + "\n";
        if (Boolean.getBoolean("whirled.update")) {
            Files.writeString(picture, current);
        }
        assertEquals(current, Files.readString(picture), picture + " is out of date: run with -Dwhirled.update=true");
    }

    private static String source(String kind, String name) throws IOException {
        if (kind.equals("sample")) {
            assertNotNull(SAMPLES.get(name), "No source has the region doc:" + name);
            return SAMPLES.get(name);
        }
        String file = Files.readString(ROOT.resolve(name));
        return kind.equals("file")
                ? file.replaceFirst("^package .*\\n+", "").stripTrailing()
                : file.lines()
                        .filter(line -> line.startsWith("|"))
                        .map(row -> row.substring(1, row.length() - 1).stripTrailing())
                        .collect(Collectors.joining("\n"))
                        .stripTrailing();
    }
}
