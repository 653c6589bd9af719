package dev.whirled.golden.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.whirled.font.TitleFont;
import java.util.List;

/** Texts and the rows that figlet draws for them. */
final class FontCases implements Cases {
    @Override
    public void check(JsonNode testCase) {
        TitleFont font = TitleFont.named(testCase.at("/input/font").asText());
        assertEquals(
                trimmed(StyledLines.strings(testCase.get("expected"))),
                trimmed(font.render(testCase.at("/input/text").asText())));
    }

    private static List<String> trimmed(List<String> rows) {
        return rows.stream().map(String::stripTrailing).toList();
    }
}
