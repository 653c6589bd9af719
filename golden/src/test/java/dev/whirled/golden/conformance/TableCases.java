package dev.whirled.golden.conformance;

import static dev.whirled.golden.conformance.StyledLines.align;

import com.fasterxml.jackson.databind.JsonNode;
import dev.whirled.template.Side;
import dev.whirled.text.Insets;
import dev.whirled.widget.table.Column;
import dev.whirled.widget.table.Separator;
import dev.whirled.widget.table.Table;
import dev.whirled.widget.table.TableCell;
import dev.whirled.widget.table.TableStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The cases of table.jsonl. */
final class TableCases implements Cases {
    @Override
    public void check(JsonNode testCase) {
        JsonNode input = testCase.get("input");
        Table table = Table.of().style(style(input));
        if (input.hasNonNull("title")) {
            table.title(input.get("title").asText());
        }
        if (input.hasNonNull("width")) {
            table.width(input.get("width").asInt());
        }
        JsonNode alignments = input.path("column_alignments");
        for (int column = 0; column < alignments.size(); column++) {
            if (alignments.hasNonNull(column)) {
                table.column(column, Column.AUTO.align(align(alignments.get(column))));
            }
        }
        input.path("headings").forEach(row -> table.heading(cells(row)));
        for (JsonNode row : input.path("rows")) {
            if (row.isArray()) {
                table.row(cells(row));
            } else {
                table.separator(separator(row.get("separator").asText("div")));
            }
        }
        StyledLines.assertLines(testCase, table.toText(StyledLines.ANY_WIDTH));
    }

    private static TableStyle style(JsonNode input) {
        TableStyle style = border(input)
                .align(align(input.path("alignment")))
                .padding(new Insets(
                        0,
                        input.path("padding_right").asInt(1),
                        0,
                        input.path("padding_left").asInt(1)))
                .margin(input.path("margin_left").asText(""))
                .borderSides(Arrays.stream(Side.values())
                        .filter(side ->
                                input.path("border_" + StyledLines.key(side)).asBoolean(true))
                        .toArray(Side[]::new));
        return input.path("all_separators").asBoolean() ? style.separateRows(Separator.LIGHT) : style;
    }

    private static TableStyle border(JsonNode input) {
        return switch (input.path("border").asText("ascii")) {
            case "markdown" -> TableStyle.MARKDOWN;
            case "unicode" -> TableStyle.LIGHT;
            case "unicode_round" -> TableStyle.SOFT;
            case "unicode_thick_edge" -> TableStyle.BOLD;
            default ->
                TableStyle.custom(
                        input.path("border_x").asText("-"),
                        input.path("border_y").asText("|"),
                        input.path("border_i").asText("+"));
        };
    }

    private static Separator separator(String type) {
        return Separator.valueOf(
                type.replaceFirst("thick|heavy", "bold").replace("div", "light").toUpperCase(Locale.ROOT));
    }

    private static List<TableCell> cells(JsonNode row) {
        List<TableCell> cells = new ArrayList<>();
        for (JsonNode node : row) {
            TableCell cell = TableCell.of((node.isObject() ? node.path("value") : node).asText(""))
                    .columnSpan(node.path("colspan").asInt(1));
            cells.add(node.hasNonNull("alignment") ? cell.align(align(node.get("alignment"))) : cell);
        }
        return cells;
    }
}
