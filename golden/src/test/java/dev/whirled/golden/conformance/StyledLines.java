package dev.whirled.golden.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.whirled.text.Align;
import dev.whirled.text.Insets;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** What the text, table and box cases share: their values, and answers given as lines with escapes. */
final class StyledLines {
    /** The cases know no terminal, so nothing may be fitted to one. */
    static final int ANY_WIDTH = Integer.MAX_VALUE;

    private StyledLines() {}

    static void assertLines(JsonNode testCase, StyledText actual) {
        assertLines(testCase, actual, line -> line);
    }

    static void assertLines(JsonNode testCase, StyledText actual, UnaryOperator<StyledText> normalize) {
        assertEquals(
                strings(testCase.get("expected")).stream()
                        .map(line -> normalize.apply(StyledText.of(line)).spans())
                        .toList(),
                actual.lines().stream()
                        .map(line -> normalize.apply(line).spans())
                        .toList(),
                "drew\n" + actual + "\n");
    }

    static List<String> strings(JsonNode array) {
        List<String> strings = new ArrayList<>();
        array.forEach(item -> strings.add(item.asText()));
        return strings;
    }

    static Align align(JsonNode name) {
        return Align.valueOf(name.asText("left").toUpperCase(Locale.ROOT));
    }

    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static Insets padding(JsonNode value) {
        return switch (value.size()) {
            case 2 -> Insets.of(value.get(0).asInt(), value.get(1).asInt());
            case 4 ->
                new Insets(
                        value.get(0).asInt(),
                        value.get(1).asInt(),
                        value.get(2).asInt(),
                        value.get(3).asInt());
            default -> Insets.of(value.asInt());
        };
    }
}
