package dev.whirled.golden.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.whirled.emulator.Emulator;
import dev.whirled.emulator.WidthRule;
import dev.whirled.screen.Cursor;
import java.nio.charset.StandardCharsets;

/** Output and the screen that a terminal shows for it. */
final class TerminalCases implements Cases {
    private final WidthRule rule;

    TerminalCases(WidthRule rule) {
        this.rule = rule;
    }

    @Override
    public void check(JsonNode testCase) {
        Emulator emulator = new Emulator(
                        testCase.get("width").asInt(), testCase.get("height").asInt())
                .widthRule(rule);
        byte[] input = testCase.get("input").asText().getBytes(StandardCharsets.UTF_8);
        emulator.write(input, 0, input.length);

        ExpectedRows.assertShows(testCase.get("expected"), emulator.screen());
        JsonNode cursor = testCase.get("cursor");
        assertEquals(
                new Cursor(
                        cursor.get("col").asInt(),
                        cursor.get("row").asInt(),
                        cursor.get("visible").asBoolean()),
                emulator.screen().cursor().orElseThrow());
    }
}
