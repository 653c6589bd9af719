package dev.whirled.golden.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.whirled.screen.Cell;
import dev.whirled.screen.Screen;
import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Holds a screen against a case's rows of styled runs. */
final class ExpectedRows {
    private ExpectedRows() {}

    static void assertShows(JsonNode rows, Screen screen) {
        assertEquals(rows.size(), screen.height(), "rows");
        for (int row = 0; row < rows.size(); row++) {
            List<StyledText.Span> expected = new ArrayList<>();
            rows.get(row)
                    .forEach(run ->
                            expected.add(new StyledText.Span(run.get("text").asText(), style(run))));
            assertEquals(expected, recorded(screen, row), "row " + row + " of\n" + screen + "\n");
        }
    }

    /** The cases record neither the kind and colour of an underline, nor overlines and links. */
    private static List<StyledText.Span> recorded(Screen screen, int row) {
        List<StyledText.Span> runs = new ArrayList<>();
        for (int column = 0; column < screen.width(); column++) {
            Cell cell = screen.cell(column, row);
            Style style = Style.NONE.background(cell.style().background());
            for (Attribute attribute : Attribute.values()) {
                style = cell.style().has(attribute) ? style.with(attribute) : style;
            }
            boolean inked =
                    !cell.text().equals(" ") || !style.background(Color.DEFAULT).equals(Style.NONE);
            style = inked ? style.color(cell.style().color()) : style;
            boolean goesOn =
                    !runs.isEmpty() && runs.get(runs.size() - 1).style().equals(style);
            runs.add(new StyledText.Span((goesOn ? runs.remove(runs.size() - 1).text() : "") + cell.text(), style));
        }
        return runs;
    }

    private static Style style(JsonNode run) {
        Style style = Style.NONE
                .color(Color.parse(run.path("fg").asText("default")))
                .background(Color.parse(run.path("bg").asText("default")));
        for (JsonNode attribute : run.path("attrs")) {
            style = style.with(Attribute.valueOf(attribute.asText().toUpperCase(Locale.ROOT)));
        }
        return style;
    }
}
