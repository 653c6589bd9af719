package dev.whirled.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.screen.Screen;
import dev.whirled.template.Elements;
import dev.whirled.template.Template;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrappingTest {
    private static final List<String> PIECES = List.of("豆", "豆。", "「畑」", "きょう", "한국", " Maven ", "豆Java、", "🌱豆");

    @ParameterizedTest
    @CsvSource({
        "see 豌豆を植える,     8,  see 豌豆/を植える",
        "豌豆を植。えた,       8,  豌豆を/植。えた",
        "豌豆を「植」える,     8,  豌豆を/「植」え/る",
        "豌豆はWhirledです,    10, 豌豆は/Whirledで/す",
        "豌豆はちょっと,       8,  豌豆は/ちょっと",
        "豌豆 植える 。,       11, 豌豆 植え/る 。",
        "豌豆１２３,           8,  豌豆/１２３",
        "abcdefgh。,           4,  abcd/efg/h。",
        "plain well-known text, 10, plain/well-known/text"
    })
    void breaksBetweenCjkCharacters(String text, int width, String lines) {
        assertEquals(
                lines, StyledText.of(text).wrap(width, Wrapping.CJK).toString().replace('\n', '/'));
    }

    @Property(seed = "1", tries = 300)
    void noLineStartsWithAClosingMarkAndNoLatinWordIsCut(
            @ForAll long seed, @ForAll @IntRange(min = 6, max = 30) int width) {
        StyledText text = StyledText.of(new Random(seed)
                .ints(30, 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining()));
        StyledText wrapped = text.wrap(width, Wrapping.CJK);
        assertTrue(wrapped.width() <= width);
        assertEquals(Texts.visible(text), Texts.visible(wrapped));
        assertFalse(wrapped.toString().matches("(?s).*(\n[。、」ょ]|「\n).*"), wrapped::toString);
        assertFalse(wrapped.toString().replaceAll("Maven|Java", "").matches("(?s).*[a-zA-Z].*"), wrapped::toString);
        assertEquals(
                Screen.of(width, 60, wrapped),
                Template.of(Elements.text(text).wrap(Wrapping.CJK)).render(width, 60));
    }

    @Test
    void aLinkIsClosedAndOpenedAgainOnEachLine() {
        StyledText wrapped =
                Style.NONE.link("https://example.com").apply("sow peas").wrap(4);
        assertEquals(
                "\033]8;;https://example.com\033\\sow\033]8;;\033\\\n\033]8;;https://example.com\033\\peas\033]8;;\033\\",
                wrapped.toAnsi(ColorDepth.ANSI_16));
        assertEquals(StyledText.of("sow\npeas"), StyledText.of(wrapped.toAnsi(ColorDepth.ANSI_16)));
    }
}
