package dev.whirled.emulator.internal;

import static dev.whirled.emulator.internal.TerminalState.CELL_HEIGHT_PIXELS;
import static dev.whirled.emulator.internal.TerminalState.CELL_WIDTH_PIXELS;

import dev.whirled.text.internal.Utf8Buffer;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;
import dev.whirled.text.internal.style.SgrWriter;
import java.util.function.Consumer;

/** Answers what programs ask a terminal. A program that gets no answer waits, and then guesses. */
final class Queries {
    private static final int UNKNOWN = 0;
    private static final int SET = 1;
    private static final int RESET = 2;

    private final TerminalState terminal;
    private final Consumer<String> replies;

    Queries(TerminalState terminal, Consumer<String> replies) {
        this.terminal = terminal;
        this.replies = replies;
    }

    void csi(Sequence sequence, char last) {
        String prefix = sequence.prefix() == Sequence.NONE ? "" : String.valueOf(sequence.prefix());
        int value = sequence.value(0);
        Caret caret = terminal.caret;
        if (sequence.suffix() == '$' && last == 'p') {
            reply(prefix + value + ";" + modeState(sequence.prefix(), value) + "$y");
        } else if (sequence.suffix() == Sequence.NONE) {
            String keyModes = terminal.keyModes().apply(sequence, last);
            if (!keyModes.isEmpty()) {
                reply(keyModes);
            }
            switch (prefix + value + last) {
                case "5n" -> reply("0n");
                case "6n", "?6n" ->
                    reply(prefix + (caret.y - caret.originRow() + 1) + ";" + (caret.column() - caret.originColumn() + 1)
                            + "R");
                case "?996n" -> reply(terminal.colors.hasLightBackground() ? "?997;2n" : "?997;1n");
                case "0c" -> reply("?62;22c"); // A VT220 with colour.
                case ">0c" -> reply(">1;10;0c");
                case ">0q" -> replies.accept("\033P>|Whirled\033\\");
                case "14t" -> size(4, terminal.width() * CELL_WIDTH_PIXELS, terminal.height() * CELL_HEIGHT_PIXELS);
                case "16t" -> size(6, CELL_WIDTH_PIXELS, CELL_HEIGHT_PIXELS);
                case "18t", "19t" -> size(value - 10, terminal.width(), terminal.height());
                default -> {}
            }
        }
    }

    /** Answers DECRQSS, which names a sequence by its last characters and asks for its parameters. */
    void setting(String name) {
        Caret caret = terminal.caret;
        String parameters =
                switch (name) {
                    case "m" -> styleParameters();
                    case "r" -> (caret.top + 1) + ";" + caret.bottom;
                    case "s" -> (caret.left + 1) + ";" + caret.right;
                    case "t", "*|" -> Integer.toString(caret.height);
                    case "$|" -> Integer.toString(caret.width);
                    case " q" -> Integer.toString(terminal.cursorStyle == 0 ? 2 : terminal.cursorStyle);
                    case "\"q" -> (terminal.pen.ink.style & PackedStyle.PROTECTED) == 0 ? "0" : "1";
                    case "\"p" -> "62;1";
                    default -> "";
                };
        replies.accept("\033P" + (parameters.isEmpty() ? "0$r" : "1$r" + parameters + name) + "\033\\");
    }

    /** Spells colours with colons, as xterm does. Neovim finds true colour in no other spelling. */
    private String styleParameters() {
        Utf8Buffer escapes = new Utf8Buffer();
        Extras extras = Extras.of(Extras.underlineColor(terminal.pen.ink.extras), "");
        SgrWriter.change(0, null, terminal.pen.ink.style & ~PackedStyle.PROTECTED, extras, escapes);
        return ("0" + escapes.toString().replace("\033[", ";").replace("m", ""))
                .replaceAll(";([34]8);(?:(5);(\\d+)|(2);(\\d+);(\\d+);(\\d+))", ";$1:$2$4:$3:$5:$6:$7")
                .replace(":::", "");
    }

    private int modeState(char prefix, int number) {
        Boolean on = terminal.stateOfMode(prefix, number);
        return on == null ? UNKNOWN : on ? SET : RESET;
    }

    private void size(int kind, int width, int height) {
        reply(kind + ";" + height + ";" + width + "t");
    }

    private void reply(String body) {
        replies.accept("\033[" + body);
    }
}
