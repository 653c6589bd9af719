package dev.whirled.emulator;

import dev.whirled.emulator.internal.Parser;
import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.screen.Screen;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.StyledText;
import java.util.Objects;

/**
 * A terminal of the xterm family that draws into memory. Output may arrive in any pieces, even with a sequence or a
 * character split between them, and what the emulator does not know has no effect. It is not thread-safe.
 *
 * <pre>{@code
 * Emulator emulator = new Emulator(80, 24);
 * emulator.write("10%\r100%");
 * Screen screen = emulator.screen();
 * }</pre>
 */
public final class Emulator {
    private final TerminalState terminal;
    private final Parser parser;

    /** Makes a blank terminal. Its input is raw: a line feed moves down and keeps the column. */
    public Emulator(int width, int height) {
        this(TerminalState.scrolling(width, height));
    }

    private Emulator(TerminalState terminal) {
        this.terminal = terminal;
        this.parser = new Parser(terminal, reply -> {});
    }

    /**
     * Returns all that a program printed, as a screen with no cursor. A line feed starts a new line, and the screen
     * grows to keep the rows that would have scrolled away.
     *
     * @throws IllegalArgumentException if the output needs more rows than a screen can have
     */
    public static Screen transcript(int width, int height, CharSequence output) {
        Emulator emulator = new Emulator(TerminalState.growing(width, height));
        emulator.write(output);
        return emulator.terminal.transcript();
    }

    /**
     * Chooses how characters are measured from now on, and returns this emulator. A program that sets or resets mode
     * 2027 chooses for itself.
     */
    public Emulator widthRule(WidthRule rule) {
        terminal.codePointWidths(Objects.requireNonNull(rule, "rule") == WidthRule.CODE_POINT);
        return this;
    }

    /** Makes the terminal's own colours black on white, and returns this emulator. */
    public Emulator lightBackground() {
        terminal.lightBackground();
        return this;
    }

    /** Takes output in UTF-8. A malformed character shows as U+FFFD. */
    public void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        parser.write(bytes, offset, offset + length);
    }

    /** Takes output as text. */
    public void write(CharSequence output) {
        parser.write(output instanceof StyledText styled ? styled.toAnsi(ColorDepth.TRUE_COLOR) : output.toString());
    }

    /** Returns what the terminal shows now, with its cursor. */
    public Screen screen() {
        return terminal.screen();
    }
}
