package dev.whirled.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StyledTextTest {
    private static final Style RED = Style.NONE.color(Color.RED);

    @Test
    void readsEscapesAsSpans() {
        StyledText text = StyledText.of("a\u001b[1;31mb\u001b[22mc\u001b[2J\u0007d\u001b[me");
        assertEquals(
                List.of(
                        new StyledText.Span("a", Style.NONE),
                        new StyledText.Span("b", RED.bold()),
                        new StyledText.Span("cd", RED),
                        new StyledText.Span("e", Style.NONE)),
                text.spans());
        assertTrue(text.isStyled());
        assertFalse(StyledText.of("\u001b[31m\u001b[0mplain").isStyled());
    }

    @Test
    void aStyleEndsWithItsPart() {
        assertEquals(Markup.parse("[red]a[/]b"), StyledText.of("\u001b[31ma", "b"));
        assertEquals(Markup.parse("[red]a[/], b"), StyledText.join(", ", List.of("\u001b[31ma", "b")));
    }

    @Test
    void closesStylesAtEachLineEnd() {
        assertEquals(
                "\u001b[31ma\u001b[0m\n\u001b[31mb\u001b[0m", RED.apply("a\nb").toAnsi(ColorDepth.ANSI_16));
    }

    @Test
    void readsEveryKindOfLineBreakOnce() {
        assertEquals("a\nb\nc\n\nd", StyledText.of("a\r\nb\rc\r\r\nd").toString());
        assertEquals(
                Markup.parse("[red]a [/]b"),
                StyledText.of("\u001b[31ma\r\u001b[0m\nb").fold());
    }

    @Test
    void slicesByColumns() {
        assertEquals(Markup.parse("[red]雨[/]a"), Markup.parse("[red]港雨[/]ab").slice(1, 5));
        assertEquals("", StyledText.of("港雨").slice(1, 3).toString());
        assertEquals("bc\n", StyledText.of("abc\nd").slice(1, Integer.MAX_VALUE).toString());
    }

    @Test
    void changesCaseEvenWhereTheLengthChanges() {
        assertEquals(
                Markup.parse("[red]STRASS[/]E"), Markup.parse("[red]straß[/]e").toUpperCase());
        assertEquals(
                Markup.parse("[red]οσ[/]ο[b]ς"), Markup.parse("[red]ΟΣ[/]Ο[b]Σ").toLowerCase());
    }

    @Test
    void replacesAcrossStyles() {
        StyledText text = Markup.parse("[red]one tw[/]o three");
        assertEquals(Markup.parse("[red]one $1[/] three"), text.replace("two", "$1"));
        assertEquals(
                Markup.parse("[red][b]one[/] tw[/]o three"),
                text.replace(Pattern.compile("^\\w+"), word -> Style.NONE.bold().apply(word.group())));
        assertEquals("-🌱-", StyledText.of("🌱").replace("", "-").toString());
    }

    @ParameterizedTest
    @CsvSource({
        "'aa bb cc',    5, 'aa bb|cc'",
        "'a bcdefg h',  4, 'a|bcde|fg h'",
        "'  abc d',     4, '  ab|c d'",
        "'ab   ',       3, 'ab'",
        "'ab ',         3, 'ab '",
        "'a||b c',      1, 'a||b|c'",
        "'港雨 a',      1, '港|雨|a'",
        "'กำกำ',        3, 'กำ|กำ'"
    })
    void wraps(String text, int width, String expected) {
        assertEquals(
                expected,
                StyledText.of(text.replace('|', '\n')).wrap(width).toString().replace('\n', '|'));
    }

    @Test
    void alignsAndPadsWithAFill() {
        assertEquals(
                "·港··\ntoo long",
                StyledText.of("港\ntoo long").align(5, Align.CENTER, "·").toString());
        assertEquals(
                "...\na..\nbb.",
                StyledText.of("a\nbb").pad(new Insets(1, 1, 0, 0), ".").toString());
    }

    @Test
    void foldsToOneLine() {
        assertEquals("a b c  d", StyledText.of("a\n\tb \nc \n d").fold().toString());
    }

    @Test
    void truncatesAtEachPosition() {
        StyledText text = StyledText.of("abcdefghij");
        assertEquals("abcde…", text.truncate(6).toString());
        assertEquals("…fghij", text.truncate(6, Truncation.START).toString());
        assertEquals("abc…ij", text.truncate(6, Truncation.MIDDLE).toString());
        assertEquals("…defg…", text.truncate(6, Truncation.ENDS).toString());
        assertEquals("..", text.truncate(2, Truncation.END.omission("...")).toString());
    }

    @Test
    void truncatesAtSeparatorsWhereAWordFits() {
        StyledText text = StyledText.of("one,  two;three");
        Pattern gap = Pattern.compile("[,;] *");
        assertEquals("one…", text.truncate(8, Truncation.END.separator(gap)).toString());
        assertEquals(
                "…two;three", text.truncate(12, Truncation.START.separator(gap)).toString());
        assertEquals(
                "one…ree", text.truncate(7, Truncation.MIDDLE.separator(gap)).toString());
        assertEquals("one,  t…", text.truncate(8, Truncation.END.separator(".")).toString());
    }

    @Test
    void refusesWhatCannotBeDrawn() {
        StyledText text = StyledText.of("a");
        assertEquals(
                "The width to wrap to must be at least 1, was 0",
                assertThrows(IllegalArgumentException.class, () -> text.wrap(0)).getMessage());
        assertThrows(IllegalArgumentException.class, () -> text.align(4, Align.LEFT, "港"));
        assertThrows(IllegalArgumentException.class, () -> text.pad(Insets.of(-1)));
        assertThrows(IllegalArgumentException.class, () -> text.slice(2, 1));
        assertThrows(IllegalArgumentException.class, () -> Truncation.END.separator(""));
    }

    @Test
    void stripsStylesOrEveryEscape() {
        String text = "\u001b[4:3ma\u001b[2K\t\u001b]8;;x\u001b\\b\u001b]0;\u001b(\u0007\u001b(B\r";
        assertEquals("a\tb\r", Ansi.strip(text));
        assertEquals(text.substring("\u001b[4:3m".length()), Ansi.stripStyles(text));
    }
}
