package dev.whirled.golden.conformance;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.graph;
import static dev.whirled.template.Elements.grid;
import static dev.whirled.template.Elements.list;
import static dev.whirled.template.Elements.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.whirled.font.TitleFont;
import dev.whirled.screen.Screen;
import dev.whirled.template.Axis;
import dev.whirled.template.Block;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.Box;
import dev.whirled.template.Container;
import dev.whirled.template.Element;
import dev.whirled.template.Flow;
import dev.whirled.template.Graph;
import dev.whirled.template.Grid;
import dev.whirled.template.ItemList;
import dev.whirled.template.Side;
import dev.whirled.template.Sizing;
import dev.whirled.template.StyledElement;
import dev.whirled.template.Template;
import dev.whirled.template.Text;
import dev.whirled.template.Theme;
import dev.whirled.template.VerticalAlign;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.Insets;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;

/** Templates and the screens they draw. */
final class LayoutCases implements Cases {
    @Override
    public void check(JsonNode testCase) {
        ExpectedRows.assertShows(testCase.get("expected"), render(testCase));
    }

    static Screen render(JsonNode testCase) {
        JsonNode root = testCase.get("template");
        Template template = Template.of(children(root)).theme(theme(testCase.path("theme")));
        container(template, root);
        root.path("scrollbar").forEach(bar -> template.scrollbar(axis(bar)));
        return template.render(
                testCase.get("width").asInt(), testCase.get("height").asInt());
    }

    private static Theme theme(JsonNode node) {
        Theme theme = Theme.NONE;
        for (var setting : node.properties()) {
            JsonNode value = setting.getValue();
            theme = switch (setting.getKey()) {
                case "color" -> theme.color(color(value));
                case "bg_color" -> theme.background(color(value));
                case "border_color" -> theme.borderColor(color(value));
                case "axis_color" -> theme.axisColor(color(value));
                case "border_style" -> theme.borderStyle(constant(BorderStyle.class, value));
                case "title_font" -> theme.titleFont(TitleFont.named(value.asText()));
                case "highlight_color", "highlight_bg_color" ->
                    theme.highlight(
                            color(node.has("highlight_color") ? node.get("highlight_color") : node.path("bg_color")),
                            color(
                                    node.has("highlight_bg_color")
                                            ? node.get("highlight_bg_color")
                                            : node.path("color")));
                default -> throw new IllegalArgumentException("Unknown theme setting " + setting.getKey());
            };
        }
        return theme;
    }

    private static List<Element> children(JsonNode node) {
        return each(node.path("children"), LayoutCases::element);
    }

    private static Element element(JsonNode node) {
        return switch (node.get("type").asText()) {
            case "box" -> boxOf(node);
            case "grid" -> gridOf(node);
            case "text" -> textOf(node);
            case "graph" -> graphOf(node);
            case "list" -> listOf(node);
            default -> throw new IllegalArgumentException("Unknown type " + node.get("type"));
        };
    }

    private static Box boxOf(JsonNode node) {
        Box box = box(children(node));
        block(box, node);
        with(node, "sizing", value -> box.sizing(constant(Sizing.class, value)));
        node.path("scrollbar").forEach(bar -> box.scrollbar(axis(bar)));
        return box;
    }

    private static Grid gridOf(JsonNode node) {
        Grid grid = grid(node.get("num_cols").asInt(), children(node));
        block(grid, node);
        for (JsonNode side : node.path("border").path("sides")) {
            if (side.asText().startsWith("inner_")) {
                grid.innerBorder(axis(side));
            }
        }
        return node.path("transpose").asBoolean() ? grid.transpose() : grid;
    }

    private static Text textOf(JsonNode node) {
        Text text = text(node.get("text").asText());
        styled(text, node);
        with(node, "width", value -> text.width(value.asInt()));
        with(node, "height", value -> text.height(value.asInt()));
        with(node, "align", value -> text.align(constant(Align.class, value)));
        with(node, "title_font", value -> text.titleFont(value.asText()));
        return text;
    }

    private static Graph graphOf(JsonNode node) {
        Graph graph = graph(node.get("height").asInt(), each(node.get("values"), value -> value.asDouble(Double.NaN)));
        styled(graph, node);
        with(node, "width", value -> graph.width(value.asInt()));
        with(node, "axis_color", value -> graph.axisColor(color(value)));
        return graph;
    }

    private static ItemList listOf(JsonNode node) {
        ItemList list = list(each(node.get("items"), JsonNode::asText)).flow(Flow.L2R);
        styled(list, node);
        with(node, "flow", value -> list.flow(constant(Flow.class, value)));
        with(node, "active_index", value -> list.active(value.asInt()));
        with(node, "viewport_size", value -> list.viewport(value.asInt()));
        with(node, "separator", value -> list.separator(value.asText()));
        return list;
    }

    private static void block(Block<?> block, JsonNode node) {
        container(block, node);
        with(node, "width", value -> block.width(value.asInt()));
        with(node, "height", value -> block.height(value.asInt()));
        with(node, "margin", value -> block.margin(insets(value)));
        with(
                node,
                "position",
                value -> block.position(
                        value.path("left").asInt(), value.path("top").asInt()));
        if (node.path("auto_margin").asBoolean()) {
            block.autoMargin();
        }
    }

    private static void container(Container<?> container, JsonNode node) {
        styled(container, node);
        with(node, "flow", value -> container.flow(constant(Flow.class, value)));
        with(node, "align", value -> container.align(constant(Align.class, value)));
        with(node, "valign", value -> container.valign(constant(VerticalAlign.class, value)));
        with(node, "padding", value -> container.padding(insets(value)));
        for (var start : node.path("content_start").properties()) {
            container.contentStart(
                    Side.valueOf(start.getKey().toUpperCase(Locale.ROOT)),
                    start.getValue().asInt());
        }
        JsonNode border = node.path("border");
        container.border(border.path("sides")
                .valueStream()
                .filter(side -> !side.asText().startsWith("inner_"))
                .map(side -> constant(Side.class, side))
                .toArray(Side[]::new));
        with(border, "style", value -> container.borderStyle(constant(BorderStyle.class, value)));
        with(border, "color", value -> container.borderColor(color(value)));
    }

    private static void styled(StyledElement<?> element, JsonNode node) {
        withColor(element, node, "color", element::color);
        withColor(element, node, "bg_color", element::background);
        with(node, "bold", value -> element.bold(value.asBoolean()));
        with(node, "underline", value -> element.underline(value.asBoolean()));
    }

    private static void withColor(StyledElement<?> element, JsonNode node, String key, Consumer<Color> setter) {
        if (node.path(key).asText().equals("highlight")) {
            element.highlight();
        } else {
            with(node, key, value -> setter.accept(color(value)));
        }
    }

    private static void with(JsonNode node, String key, Consumer<JsonNode> setter) {
        if (node.hasNonNull(key)) {
            setter.accept(node.get(key));
        }
    }

    private static <T> List<T> each(JsonNode array, Function<JsonNode, T> reader) {
        return array.valueStream().map(reader).toList();
    }

    private static Insets insets(JsonNode node) {
        return new Insets(
                node.path("top").asInt(),
                node.path("right").asInt(),
                node.path("bottom").asInt(),
                node.path("left").asInt());
    }

    private static Axis axis(JsonNode name) {
        return name.asText().endsWith("horiz") ? Axis.HORIZONTAL : Axis.VERTICAL;
    }

    private static Color color(JsonNode name) {
        return Color.parse(name.asText("default"));
    }

    private static <E extends Enum<E>> E constant(Class<E> type, JsonNode name) {
        return Enum.valueOf(type, name.asText().toUpperCase(Locale.ROOT));
    }
}
