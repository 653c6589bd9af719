package dev.whirled.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {
    @ParameterizedTest
    @CsvSource({
        "[b]a[/b]b,                             a=bold|b=plain",
        "[B]a[/bold]b,                          a=bold|b=plain",
        "[red on_white]a[u]b[/]c[/]d,           a=red on_white|b=red on_white underline|c=red on_white|d=plain",
        "[color=#102030]a[/color]b,             a=#102030|b=plain",
        "[background=208][s]a,                  a=on_208 strikethrough",
        "[red on white]a[/red on white]b,       a=red on_white|b=plain",
        "[bold white_on_red]a[/][on blue]b,     a=white on_red bold|b=on_blue",
        "[on] [clear] [red on] [go on red],     [on] [clear] [red on] [go on red]=plain",
        "[b]a[i]b[/b]c[/i]d,                    a=bold|b=bold italic|c=italic|d=plain",
        "[1] [INFO] [] [/usr] [ [[b] a[i,       [1] [INFO] [] [/usr] [ [b] a[i=plain"
    })
    void reads(String markup, String spans) {
        assertEquals(
                spans,
                Markup.parse(markup).spans().stream()
                        .map(span -> span.text() + "=" + span.style())
                        .collect(Collectors.joining("|")));
    }

    @ParameterizedTest
    @CsvSource({
        "white_on_red, white on_red",
        "bright_red on 208, bright_red on_208",
        "#102030_on_bright_blue, #102030 on_bright_blue",
        "clear, plain",
        "red underline clear bold, bold",
        "curly_underline underline_red overline, curly_underline overline underline_red"
    })
    void namesAStyle(String names, String style) {
        assertEquals(style, Style.parse(names).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"clear", "on", "white_on_red", "overline"})
    void anAliasOutranksTheNamesThatAreNotListed(String name) {
        assertEquals(
                Style.parse("blue bold"),
                StyleNames.STANDARD.alias(name, "blue").parse("bold " + name + " bold"));
    }

    @Test
    void aliasesAreTags() {
        StyleNames names = StyleNames.STANDARD.alias("alarm", "red bold");
        assertEquals(Markup.parse("[red bold]a[/]b"), Markup.parse("[alarm]a[/alarm]b", names));
    }

    @Test
    void aMistakeIsAnError() {
        assertEquals(
                "[/b] closes no open tag: to show it, write [[/b], or pass the text through Markup.quote",
                assertThrows(IllegalArgumentException.class, () -> Markup.parse("[i]a[/b]"))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> Markup.parse("[color=rouge]a"));
    }
}
