package dev.whirled.golden.conformance;

import static dev.whirled.golden.conformance.StyledLines.key;

import com.fasterxml.jackson.databind.JsonNode;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.Corner;
import dev.whirled.template.Side;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Color;
import dev.whirled.widget.Panel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The cases of box.jsonl. A key that is given replaces a message box's default as a whole. */
final class BoxCases implements Cases {
    private static final List<String> GLYPH_NAMES = List.of(
            "line pipe corner_top_left corner_top_right corner_bottom_left corner_bottom_right divider_left divider_right divider_up divider_down cross"
                    .split(" "));
    private static final Map<String, String> GLYPHS =
            Map.of("light", "─│┌┐└┘┤├┴┬┼", "thick", "═║╔╗╚╝╣╠╩╦╬", "ascii", "-|+++++++++");
    private static final Map<String, BorderStyle> TYPES =
            Map.of("light", BorderStyle.LIGHT, "thick", BorderStyle.DOUBLE, "ascii", BorderStyle.ASCII);

    @Override
    public void check(JsonNode testCase) {
        JsonNode input = testCase.get("input");
        Panel panel = panel(input.path("kind").asText(), input.path("text").asText(""))
                .align(StyledLines.align(input.path("align")));
        if (input.hasNonNull("width")) {
            panel.width(input.get("width").asInt());
        }
        if (input.hasNonNull("height")) {
            panel.height(input.get("height").asInt());
        }
        if (input.has("padding")) {
            panel.padding(StyledLines.padding(input.get("padding")));
        }
        if (input.has("title")) {
            for (TitleSlot slot : TitleSlot.values()) {
                panel.title(slot, input.get("title").path(key(slot)).asText(""));
            }
        }
        if (input.has("border")) {
            border(panel, input.get("border"));
        }
        if (input.has("style")) {
            JsonNode style = input.get("style");
            panel.color(color(style.path("fg")))
                    .background(color(style.path("bg")))
                    .borderColor(color(style.at("/border/fg")))
                    .borderBackground(color(style.at("/border/bg")));
        }
        StyledLines.assertLines(testCase, panel.toText(StyledLines.ANY_WIDTH));
    }

    private static Panel panel(String kind, String text) {
        return switch (kind) {
            case "info" -> Panel.info(text);
            case "warn" -> Panel.warn(text);
            case "success" -> Panel.success(text);
            case "error" -> Panel.error(text);
            default -> Panel.of(text);
        };
    }

    private static void border(Panel panel, JsonNode border) {
        String type = border.path("type").asText("light");
        panel.borderStyle(TYPES.get(type))
                .borderSides(Arrays.stream(Side.values())
                        .filter(side -> border.path(key(side)).asBoolean(true))
                        .toArray(Side[]::new));
        for (Corner corner : Corner.values()) {
            JsonNode glyph = border.path(key(corner));
            if (glyph.isTextual()) {
                panel.corner(corner, String.valueOf(GLYPHS.get(type).charAt(GLYPH_NAMES.indexOf(glyph.asText()))));
            } else if (!glyph.asBoolean(true)) {
                panel.corner(corner, "");
            }
        }
    }

    private static Color color(JsonNode name) {
        return Color.parse(name.asText("default"));
    }
}
