package dev.whirled.golden.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.FrameReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The Ruby gem's own files open to the screens of its cases, but for one cell where a case has a note. */
@EnabledIfSystemProperty(named = "whirled.conformance", matches = ".+", disabledReason = ConformanceTest.NO_CASES)
class GemFramesTest {
    @TestFactory
    List<DynamicTest> open() throws IOException {
        Path folder = ConformanceTest.folder();
        assumeTrue(Files.isDirectory(folder.resolve("gem-frames")), "There is no gem-frames folder");
        List<DynamicTest> tests = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve("layout.jsonl"))) {
            JsonNode testCase = new ObjectMapper().readTree(line);
            String id = testCase.get("id").asText();
            if (id.startsWith("gem/")) {
                Path file = folder.resolve("gem-frames").resolve(id.substring("gem/".length()) + ".frame");
                tests.add(dynamicTest(id, () -> {
                    Screen expected = LayoutCases.render(testCase);
                    Screen read =
                            FrameReader.read(Files.readAllBytes(file), 32, 24).first();
                    assertEquals("32x24", read.width() + "x" + read.height());
                    long differing = IntStream.range(0, 32 * 24)
                            .filter(i -> !expected.cell(i % 32, i / 32).equals(read.cell(i % 32, i / 32)))
                            .count();
                    assertEquals(testCase.has("note") ? 1 : 0, differing);
                }));
            }
        }
        return tests;
    }
}
