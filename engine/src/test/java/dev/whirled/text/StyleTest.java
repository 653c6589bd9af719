package dev.whirled.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StyleTest {
    @ParameterizedTest
    @CsvSource({
        "red,                    TRUE_COLOR, 31",
        "'Bold, on_bright_blue', TRUE_COLOR, 1;104",
        "dark underscore,        TRUE_COLOR, 2;4",
        "red green,              TRUE_COLOR, 32",
        "on_208,                 TRUE_COLOR, 48;5;208",
        "'#ff8700',              TRUE_COLOR, 38;2;255;135;0",
        "'#ff8700',              ANSI_256,   38;5;208",
        "'#fa0505',              ANSI_16,    91",
        "red italic,             NONE,       3"
    })
    void looksUpEscapesByName(String names, ColorDepth depth, String codes) {
        assertEquals("\u001b[" + codes + "m", Style.parse(names).toAnsi(depth));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "red on_blue bold", "208 on_#0a0b0c blink strikethrough", "bright_white"})
    void readsWhatItWrites(String words) {
        assertEquals(words, Style.parse(words).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rouge", "on_", "256", "#12345", "on_bold", "-1"})
    void refusesUnknownNames(String name) {
        assertFalse(StyleNames.STANDARD.isValid("red " + name));
        String message = assertThrows(IllegalArgumentException.class, () -> Style.parse(name))
                .getMessage();
        assertTrue(message.startsWith("Unknown style \"" + name + "\": use a colour"), message);
        assertThrows(IllegalArgumentException.class, () -> Color.parse(name));
    }

    @Test
    void linesAndLinksAreReadAsTheyAreWritten() {
        Style style = Style.NONE
                .color(Color.RED)
                .underlineKind(UnderlineKind.CURLY)
                .underlineColor(Color.indexed(208))
                .overline()
                .link("https://a.example/B c,d");
        assertEquals("red curly_underline overline underline_208 link=https://a.example/B c,d", style.toString());
        assertEquals(style, Style.parse(style.toString()));
        assertEquals("\033[4:3;53;31m\033[58:5:208m", style.toAnsi(ColorDepth.TRUE_COLOR));
        assertEquals("\033[4;53;31m", style.toAnsi(ColorDepth.ANSI_16));
    }

    @Test
    void theUpperLineAndLinkWin() {
        Style lower = Style.parse("curly_underline underline_red link=a");
        assertEquals(Style.parse("bold curly_underline underline_red link=a"), lower.layer(Style.NONE.bold()));
        assertEquals(Style.parse("underline underline_red link=b"), lower.layer(Style.parse("underline link=b")));
    }

    @Test
    void aLinkCannotCarryAnEscape() {
        assertEquals(
                "a%1B\\%07%C2%9C", Style.NONE.link("a\033\\\007\u009c").link().orElseThrow());
        assertEquals(Style.NONE, Style.NONE.link("a").link(""));
    }

    @Test
    void listsOnlyValidNames() {
        List<String> names = StyleNames.STANDARD.names();
        assertEquals(17 + 17 + 10, names.size());
        assertTrue(StyleNames.STANDARD.isValid(String.join(" ", names)));
    }

    @Test
    void colorsKnowTheirPlaceAndValue() {
        assertEquals(Color.RED, Color.indexed(1));
        assertEquals(0xff8700, Color.indexed(208).rgb());
        assertEquals(-1, Color.rgb(1, 2, 3).index());
        assertEquals(Color.rgb(1, 2, 3), Color.parse("#010203"));
        assertThrows(IllegalArgumentException.class, () -> Color.rgb(0, 256, 0));
    }

    @Test
    void theOuterStyleResumesAfterANestedOne() {
        StyledText text =
                Style.parse("red bold").apply("a", Style.parse("green").apply("b"), "c");
        assertEquals("\u001b[1;31ma\u001b[32mb\u001b[31mc\u001b[0m", text.toAnsi(ColorDepth.ANSI_16));
    }

    @Test
    void aliasesComeFromBothVariablesAndBuildOnEachOther() {
        StyleNames names = StyleNames.from(Map.of(
                        "PASTEL_COLORS_ALIASES", "alarm=blue,calm=on_green,",
                        "WHIRLED_COLOR_ALIASES", " alarm = red bold"))
                .alias("both", "alarm calm");
        assertEquals(Style.parse("red on_green bold"), names.parse("both"));
        assertFalse(StyleNames.STANDARD.isValid("both"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alarm", "alarm=", "alarm=rouge", "red=blue", "two words=red", "12=red"})
    void aBadAliasNamesItsVariable(String value) {
        Map<String, String> env = Map.of("WHIRLED_COLOR_ALIASES", value);
        String message = assertThrows(IllegalArgumentException.class, () -> StyleNames.from(env))
                .getMessage();
        assertTrue(message.contains("WHIRLED_COLOR_ALIASES"), message);
    }
}
