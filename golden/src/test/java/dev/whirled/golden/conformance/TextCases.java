package dev.whirled.golden.conformance;

import static dev.whirled.golden.conformance.StyledLines.align;
import static dev.whirled.golden.conformance.StyledLines.assertLines;
import static dev.whirled.golden.conformance.StyledLines.strings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.whirled.text.Ansi;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.Truncation;
import dev.whirled.widget.Columns;
import java.util.ArrayList;
import java.util.List;

/** The cases of text.jsonl. */
final class TextCases implements Cases {
    @Override
    public void check(JsonNode testCase) {
        JsonNode input = testCase.get("input");
        String raw = input.path("text").asText();
        StyledText text = StyledText.of(raw);
        String fill = input.path("fill").asText(" ");
        int width = input.path("width").asInt();
        switch (testCase.get("op").asText()) {
            case "wrap" -> assertLines(testCase, text.wrap(width), TextCases::withoutUnstyledEnd);
            case "align" -> assertLines(testCase, text.align(width, align(input.path("direction")), fill));
            case "pad" -> assertLines(testCase, text.pad(StyledLines.padding(input.path("padding")), fill));
            case "fold" -> assertLines(testCase, text.fold());
            case "strip" -> assertEquals(String.join("\n", strings(testCase.get("expected"))), Ansi.strip(raw));
            case "truncate" ->
                assertLines(testCase, text.truncate(input.path("length").asInt(30), truncation(input)));
            case "style" -> assertLines(testCase, nodes(input.get("content")));
            case "columns" -> assertLines(testCase, columns(input).toText(StyledLines.ANY_WIDTH));
            default -> throw new IllegalArgumentException("Unknown op " + testCase.get("op"));
        }
    }

    private static Truncation truncation(JsonNode input) {
        Truncation position =
                switch (input.path("position").asText("end")) {
                    case "start" -> Truncation.START;
                    case "middle" -> Truncation.MIDDLE;
                    case "ends" -> Truncation.ENDS;
                    default -> Truncation.END;
                };
        Truncation marked = input.hasNonNull("omission")
                ? position.omission(input.get("omission").asText())
                : position;
        return input.hasNonNull("separator")
                ? marked.separator(input.get("separator").asText())
                : marked;
    }

    private static StyledText nodes(JsonNode content) {
        List<CharSequence> parts = new ArrayList<>();
        for (JsonNode node : content) {
            Style style = Style.parse(String.join(" ", strings(node.path("styles"))));
            parts.add(node.isTextual() ? node.asText() : style.apply(nodes(node.path("content"))));
        }
        return StyledText.join("", parts);
    }

    private static Columns columns(JsonNode input) {
        return Columns.of(strings(input.get("items")))
                .count(input.get("count").asInt())
                .gap(input.path("padding").asInt(1))
                .align(align(input.path("align")));
    }

    private static StyledText withoutUnstyledEnd(StyledText line) {
        List<StyledText.Span> spans = line.spans();
        if (spans.isEmpty() || !spans.get(spans.size() - 1).style().equals(Style.NONE)) {
            return line;
        }
        String last = spans.get(spans.size() - 1).text();
        return line.subSequence(
                0, line.length() - last.length() + last.replaceAll(" +$", "").length());
    }
}
