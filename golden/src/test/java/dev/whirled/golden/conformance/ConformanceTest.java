package dev.whirled.golden.conformance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.whirled.emulator.WidthRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs the reference cases in the folder named by {@code -Dwhirled.conformance} and in its {@code more}, one test for each. */
@EnabledIfSystemProperty(named = "whirled.conformance", matches = ".+", disabledReason = ConformanceTest.NO_CASES)
class ConformanceTest {
    static final String NO_CASES = "No reference cases: name their folder with -Dwhirled.conformance=DIR";

    private static final Path RESULTS = Path.of("target", "conformance");

    private static Map<String, Cases> kinds() {
        Map<String, Cases> kinds = new TreeMap<>();
        kinds.put("layout", new LayoutCases());
        kinds.put("text", new TextCases());
        kinds.put("table", new TableCases());
        kinds.put("box", new BoxCases());
        kinds.put("terminal", new TerminalCases(WidthRule.GRAPHEME));
        kinds.put("widths", new TerminalCases(WidthRule.CODE_POINT));
        kinds.put("fonts", new FontCases());
        return kinds;
    }

    /** Returns the folder of cases. A relative one is taken from where Maven started. */
    static Path folder() {
        return Path.of(System.getProperty("maven.start.directory", ""))
                .resolve(System.getProperty("whirled.conformance"));
    }

    @TestFactory
    List<DynamicNode> referenceCases() throws IOException {
        Path folder = folder();
        Files.createDirectories(RESULTS);
        List<DynamicNode> files = new ArrayList<>();
        for (Map.Entry<String, Cases> kind : kinds().entrySet()) {
            Path results = RESULTS.resolve(kind.getKey() + ".txt");
            Files.deleteIfExists(results);
            for (String name : List.of(kind.getKey(), "more/" + kind.getKey())) {
                Path cases = folder.resolve(name + ".jsonl");
                if (Files.exists(cases)) {
                    files.add(dynamicContainer(name, tests(cases, kind.getValue(), Files.writeString(results, ""))));
                }
            }
        }
        assertFalse(files.isEmpty(), folder + " has no .jsonl file for any of " + kinds().keySet());
        return files;
    }

    private static List<DynamicNode> tests(Path file, Cases cases, Path results) throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<DynamicNode> tests = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            if (!line.isBlank()) {
                JsonNode testCase = json.readTree(line);
                tests.add(dynamicTest(testCase.get("id").asText(), () -> run(cases, testCase, results)));
            }
        }
        return tests;
    }

    private static void run(Cases cases, JsonNode testCase, Path results) throws IOException {
        String id = testCase.get("id").asText();
        String verdict = "FAIL ";
        try {
            cases.check(testCase);
            verdict = "PASS ";
        } catch (Exception | AssertionError e) {
            throw new AssertionError(id + ": " + e.getMessage(), e);
        } finally {
            Files.writeString(results, verdict + id + "\n", StandardOpenOption.APPEND);
        }
    }
}
