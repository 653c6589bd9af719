package dev.whirled.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.text.Ansi;
import dev.whirled.text.Markup;
import dev.whirled.text.StyledText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class StyleCommandTest {
    private static String run(String input, String... args) {
        InputStream in = System.in;
        PrintStream out = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            assertEquals(0, Main.run(args));
        } finally {
            System.setIn(in);
            System.setOut(out);
        }
        return printed.toString(UTF_8);
    }

    @Test
    void stylesItsArguments() {
        assertEquals("\u001b[1;31m[b]no 豆\u001b[0m", run("", "style", "--force", "-n", "red,bold", "[b]no", "豆"));
    }

    @Test
    void laysItsStyleUnderThoseOfEachInputLine() {
        assertEquals(
                Markup.parse("[red]a[/][green]b[/]\n[green]c[/][red]d[/]\n"),
                StyledText.of(run("a\u001b[32mb\nc\u001b[0m\u001b[2Jd", "style", "--force", "red")));
    }

    @Test
    void readsMarkupAcrossLines() {
        assertEquals(
                Markup.parse("[b]a[/]\n[b]b[/]c\n"),
                StyledText.of(run("[b]a\nb[/b]c\n", "style", "--force", "--markup", "plain")));
    }

    @Test
    void listsTheNames() {
        String listed = Ansi.strip(run("", "style"));
        assertTrue(listed.lines().toList().contains("on_bright_blue\tsample"), listed);
    }
}
