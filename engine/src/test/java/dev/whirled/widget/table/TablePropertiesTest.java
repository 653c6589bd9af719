package dev.whirled.widget.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.screen.Screen;
import dev.whirled.template.Template;
import dev.whirled.text.Align;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

@PropertyDefaults(tries = 200)
class TablePropertiesTest {
    private static final Pattern LINES = Pattern.compile("[-+|\u2500-\u257f]");

    @Provide
    Arbitrary<List<List<TableCell>>> rows() {
        Arbitrary<Integer> span = Arbitraries.of(1, 1, 1, 2, 3);
        return Combinators.combine(Texts.lines(), span, span, Arbitraries.of(Align.class))
                .as((text, columns, rows, align) ->
                        TableCell.of(text).columnSpan(columns).rowSpan(rows).align(align))
                .list()
                .ofMaxSize(3)
                .list()
                .ofMaxSize(5);
    }

    @Provide
    Arbitrary<TableStyle> styles() {
        return Arbitraries.of(
                TableStyle.ASCII,
                TableStyle.LIGHT.separateRows(Separator.DOUBLE),
                TableStyle.SOFT.padding(Insets.NONE),
                TableStyle.BOLD.padding(new Insets(1, 0, 1, 2)).separateRows(Separator.DASH));
    }

    @Property(seed = "1")
    void linesAreEquallyWideAndNoCharacterIsLostAtAnyWidth(
            @ForAll("rows") List<List<TableCell>> rows,
            @ForAll("styles") TableStyle style,
            @ForAll @IntRange(min = 1, max = 90) int room) {
        Table table = Table.of().style(style).shrinkToFit();
        List<StyledText> contents = new ArrayList<>();
        for (List<TableCell> row : rows) {
            try {
                table.row(row);
                row.forEach(cell -> contents.add(cell.text));
            } catch (IllegalArgumentException overlap) {
                table.rowTitle("港 title");
                contents.add(StyledText.of("港 title"));
            }
        }
        StyledText drawn = table.toText(room);
        int expected = Math.max(
                table.toText(1).width(),
                Math.min(room, table.toText(Integer.MAX_VALUE).width()));
        drawn.lines().forEach(line -> assertEquals(expected, line.width(), drawn::toString));
        assertArrayEquals(characters(StyledText.join("", contents)), characters(drawn), drawn::toString);
    }

    @Property(seed = "4")
    void aTemplateShowsWhatIsPrinted(@ForAll("rows") List<List<TableCell>> rows, @ForAll("styles") TableStyle style) {
        Table table = Table.of().style(style).rowStyle(row -> Style.parse(row % 2 == 0 ? "plain" : "on_red"));
        rows.forEach(row -> table.row(row).rowTitle("\u0301 港"));
        assertEquals(Screen.of(70, 30, table.toText(70)), Template.of(table).render(70, 30));
        Table plain = Table.of().style(style);
        rows.forEach(row -> plain.row(row).rowTitle("港"));
        assertEquals(Screen.of(70, 30, plain.toText(70)), Template.of(plain).render(70, 30));
    }

    @Property(seed = "2")
    void markdownKeepsOneLineAndItsPipesForEachRow(@ForAll("pipeLike") List<String> cells) {
        Table table = Table.of().style(TableStyle.MARKDOWN).row(cells);
        String line = table.toString();
        assertTrue(line.indexOf('\n') < 0, line);
        assertEquals(
                cells.size() + 1,
                line.replaceAll("\\\\.", "").chars().filter(c -> c == '|').count(),
                line);
    }

    @Provide
    Arbitrary<List<String>> pipeLike() {
        return Arbitraries.strings()
                .withChars("a|\\\n\r")
                .ofMaxLength(6)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Property(seed = "3")
    void levelingIsAddingOneAtATimeToTheNarrowest(
            @ForAll @Size(5) List<@IntRange(max = 12) Integer> start,
            @ForAll @Size(5) List<@IntRange(max = 25) Integer> most,
            @ForAll @IntRange(max = 50) int amount) {
        int[] widths = start.stream().mapToInt(i -> i).toArray();
        int[] limits = most.stream().mapToInt(i -> i).toArray();
        int[] expected = widths.clone();
        for (int step = 0; step < amount; step++) {
            int narrowest = -1;
            for (int i = 1; i < 5; i++) {
                narrowest =
                        expected[i] < limits[i] && (narrowest < 0 || expected[i] < expected[narrowest]) ? i : narrowest;
            }
            if (narrowest >= 0) {
                expected[narrowest]++;
            }
        }
        EvenWidths.raise(widths, limits, 1, 5, amount);
        assertArrayEquals(expected, widths);
    }

    private static int[] characters(StyledText text) {
        return Texts.visible(text.replace(LINES, line -> ""))
                .codePoints()
                .sorted()
                .toArray();
    }
}
