package dev.whirled.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.UnderlineKind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a terminal adds to plain colours and attributes, in the pictures. */
class LooksTest {
    private static Screen after(String output) {
        Emulator emulator = new Emulator(4, 1);
        emulator.write(output.replace('␛', '\033').replace('␇', '\007'));
        return emulator.screen();
    }

    private static List<String> pages(String target) {
        StyledText text = Style.NONE.link(target).apply("go");
        return List.of(Html.of(text), Html.of(Screen.of(4, 1, text)), Svg.of(Screen.of(4, 1, text)));
    }

    @Test
    void eachLookHasAPictureOfItsOwn() {
        List<Screen> screens = List.of(
                        "",
                        "␛[4m",
                        "␛[4:2m",
                        "␛[4:3m",
                        "␛[4:4m",
                        "␛[4:5m",
                        "␛[4;58;5;1m",
                        "␛[53m",
                        "␛]8;;http://a␇",
                        "␛]8;;http://b␇",
                        "␛[31m",
                        "␛]4;1;blue␇␛[31m",
                        "␛]10;blue␇",
                        "␛]11;blue␇",
                        "␛]12;blue␇",
                        "␛[?5h",
                        "␛[3 q",
                        "␛[5 q")
                .stream()
                .map(start -> after(start + "a"))
                .toList();
        assertEquals(screens.size(), screens.stream().map(Svg::of).distinct().count());
        assertEquals(screens.size(), screens.stream().map(Html::of).distinct().count());
    }

    @Test
    void redefinedColoursAreDrawnAsTheyLook() {
        assertEquals(
                Svg.of(after("␛[38;2;255;255;255;48;2;255;255;255m␛[Ka␛[?25l")),
                Svg.of(after("␛]10;white;white␇a␛[?25l")));
        assertEquals(Svg.of(after("␛[7ma␛[27mb␛[7m  ␛[?25l")), Svg.of(after("␛[?5ha␛[7mb␛[?25l")));
        assertEquals(
                Svg.of(after("␛[38;2;0;0;255;48;2;255;0;0m␛[Ka␛[?25l")), Svg.of(after("␛]10;red;blue␇␛[?5ha␛[?25l")));
    }

    @Test
    void textKeepsItsLines() {
        Style style = Style.NONE.underlineKind(UnderlineKind.CURLY).underlineColor(Color.rgb(1, 2, 3));
        assertEquals(
                "<span style=\"text-decoration:underline overline wavy #010203\">a</span>",
                Html.of(style.overline().apply("a")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://a.example/", "HTTPS://a.example/", "mailto:a@b.example?"})
    void aLinkIsEscaped(String start) {
        for (String page : pages(start + "\"><b>&")) {
            assertTrue(page.contains("<a href=\"" + start + "&quot;&gt;&lt;b&gt;&amp;\""), page);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"javascript:x//http://", " http://a", "data:text/html,a", "file:///a", "//a", "httpſ://a"})
    void anyOtherSchemeIsNoLink(String target) {
        for (String page : pages(target)) {
            assertFalse(page.contains("href"), page);
            assertTrue(page.contains(">go<") || page.equals("go") || page.contains("\ngo<"), page);
        }
    }
}
