package dev.whirled.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.screen.Screen;
import org.junit.jupiter.api.Test;

class HtmlTest {
    @Test
    void styledTextBecomesEscapedSpans() {
        assertEquals(
                "&lt;script&gt; <span style=\"color:#ff8700;font-weight:bold;background:#010203\">a&amp;b</span>\nc",
                Html.of("<script> \u001b[1;38;5;208;48;2;1;2;3ma&b\u001b[0m\nc"));
    }

    @Test
    void aScreenCanBeCopiedLineByLine() {
        String html = Html.of(Screen.of(12, 4, "\n┌─┐  <b>\n\u001b[31m日本\u001b[0m x"));
        assertEquals("\n\n┌─┐  &lt;b&gt;\n日本 x\n", html.replaceAll("<[^>]*>", ""));
    }

    @Test
    void aWideCharacterTakesTwoCellsInAnyFont() {
        assertTrue(Html.of(Screen.of(4, 1, "日")).contains("width:16px\">日</span>"));
    }
}
