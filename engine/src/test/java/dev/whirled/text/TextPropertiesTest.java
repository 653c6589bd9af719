package dev.whirled.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.text.internal.GraphemeBreaks;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(tries = 300)
class TextPropertiesTest {
    @Provide
    Arbitrary<StyledText> line() {
        return Texts.line();
    }

    @Provide
    Arbitrary<StyledText> lines() {
        return Texts.lines();
    }

    @Provide
    Arbitrary<Truncation> truncations() {
        return Arbitraries.of(Truncation.START, Truncation.MIDDLE, Truncation.END, Truncation.ENDS)
                .flatMap(at -> Arbitraries.of(
                        at.omission(""), at.omission("港"), at.omission("///").separator(" ")));
    }

    @Property(seed = "1")
    void wrappingFitsAndKeepsEveryVisibleCharacterInItsStyle(
            @ForAll("lines") StyledText text, @ForAll @IntRange(min = 2, max = 20) int width) {
        StyledText wrapped = text.wrap(width);
        assertTrue(wrapped.width() <= width);
        assertEquals(Texts.visible(text), Texts.visible(wrapped));
        assertWholeClusters(wrapped);
    }

    @Property(seed = "2")
    void truncatingFitsAndSplitsNoCharacter(
            @ForAll("lines") StyledText text,
            @ForAll @IntRange(max = 20) int width,
            @ForAll("truncations") Truncation truncation) {
        StyledText cut = text.truncate(width, truncation);
        assertTrue(cut.width() <= width);
        assertEquals(text.lines().size(), cut.lines().size());
        assertWholeClusters(cut);
    }

    @Property(seed = "3")
    void truncatingMovesNoStyle(@ForAll("line") StyledText line, @ForAll @IntRange(min = 1, max = 20) int width) {
        StyledText head = line.truncate(width, Truncation.END.omission(""));
        StyledText tail = line.truncate(width, Truncation.START.omission(""));
        assertEquals(line.subSequence(0, head.length()), head);
        assertEquals(line.subSequence(line.length() - tail.length(), line.length()), tail);
        assertEquals(head, line.slice(0, width));
    }

    @Property(seed = "4")
    void aligningAndPaddingMakeLinesEquallyWide(
            @ForAll("lines") StyledText text, @ForAll Align align, @ForAll @IntRange(max = 3) int room) {
        int width = text.width() + 2 * room;
        for (StyledText block : List.of(text.align(width, align), text.pad(Insets.of(room)))) {
            block.lines().forEach(line -> assertEquals(width, line.width()));
            assertEquals(Texts.visible(text), Texts.visible(block));
        }
    }

    @Property(seed = "5")
    void everyLineOfEscapesReadsBackAlone(@ForAll("lines") StyledText text) {
        List<String> written = List.of(text.toAnsi(ColorDepth.TRUE_COLOR).split("\n", -1));
        for (int i = 0; i < written.size(); i++) {
            assertEquals(StyledText.of(text.lines().get(i), "."), StyledText.of(written.get(i) + "."));
        }
    }

    @Property(seed = "6")
    void quotedTextOpensAndClosesNoTag(@ForAll("markupLike") String text) {
        assertEquals(
                StyledText.of(Style.NONE.bold().apply(StyledText.of(text).toString()), "."),
                Markup.parse("[b]" + Markup.quote(text) + "[/b]."));
    }

    @Provide
    Arbitrary<String> markupLike() {
        return Arbitraries.of("[", "]", "[b]", "[/b]", "[/]", "[[", "red", "/", "\u001b[31m", "\u001b", "\\", "\n")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    private static void assertWholeClusters(StyledText text) {
        String plain = text.toString().replace("\n", "");
        for (int start = 0, end; start < plain.length(); start = end) {
            end = GraphemeBreaks.end(plain, start);
            assertTrue(Texts.CLUSTERS.contains(plain.substring(start, end)), plain);
        }
    }
}
