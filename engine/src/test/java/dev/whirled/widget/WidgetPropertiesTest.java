package dev.whirled.widget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.template.BorderStyle;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.Texts;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(tries = 200)
class WidgetPropertiesTest {
    @Provide
    Arbitrary<StyledText> line() {
        return Texts.line();
    }

    @Provide
    Arbitrary<StyledText> lines() {
        return Texts.lines();
    }

    @Provide
    Arbitrary<List<StyledText>> items() {
        return Texts.line().map(item -> item.slice(0, 8)).list().ofMaxSize(20);
    }

    @Property(seed = "1")
    void aPanelIsARectangleThatHoldsItsTitle(
            @ForAll("lines") StyledText text,
            @ForAll("line") StyledText title,
            @ForAll TitleSlot slot,
            @ForAll BorderStyle border,
            @ForAll @IntRange(min = 6, max = 30) int width) {
        StyledText panel = Panel.of(text)
                .borderStyle(border)
                .title(slot, title)
                .padding(1)
                .width(width)
                .toText(80);
        panel.lines().forEach(line -> assertEquals(Math.max(width, title.width() + 2), line.width()));
        assertTrue(panel.toString().contains(title.toString()));
    }

    @Property(seed = "2")
    void aPanelFitsItsRoomAndLosesNothing(
            @ForAll("lines") StyledText text, @ForAll Align align, @ForAll @IntRange(min = 4, max = 30) int room) {
        StyledText panel = Panel.of(text).align(align).toText(room);
        assertTrue(panel.width() <= room);
        assertEquals(Texts.visible(text), Texts.visible(panel.replace(Pattern.compile("[─│┌┐└┘]"), line -> "")));
    }

    @Property(seed = "3")
    void columnsFitTheirRoomAndLoseNothing(
            @ForAll("items") List<StyledText> items, @ForAll @IntRange(min = 8, max = 60) int room) {
        StyledText columns = Columns.of(items).toText(room);
        assertTrue(columns.width() <= room);
        assertEquals(
                Texts.visible(StyledText.join("", items)).length(),
                Texts.visible(columns).length());
    }

    @Property(seed = "4")
    void aDiffHoldsBothTexts(
            @ForAll("lines") StyledText before, @ForAll("lines") StyledText after, @ForAll boolean byCharacter) {
        InlineDiff diff = InlineDiff.of(before, after).withoutMarks();
        StyledText merged = (byCharacter ? diff.byCharacter() : diff).toText(80);
        assertEquals(before.toString(), without(Color.GREEN, merged));
        assertEquals(after.toString(), without(Color.RED, merged));
        String marked = InlineDiff.of(before, after).toText(80).toString();
        assertFalse(marked.contains("+}[-") || marked.contains("+}{+") || marked.contains("-][-"), marked);
    }

    private static String without(Color color, StyledText text) {
        return text.spans().stream()
                .filter(span -> !span.style().equals(Style.NONE.color(color)))
                .map(StyledText.Span::text)
                .collect(Collectors.joining());
    }
}
