package dev.whirled.emulator.internal;

import java.util.function.Consumer;

/** Answers what programs ask a terminal. A program that gets no answer waits, and then guesses. */
final class Queries {
    private static final int CELL_WIDTH_PIXELS = 8;
    private static final int CELL_HEIGHT_PIXELS = 16;
    private static final int GRAPHEME_CLUSTERS = 2027;

    private static final int UNKNOWN = 0;
    private static final int SET = 1;
    private static final int RESET = 2;
    private static final int ALWAYS_SET = 3;

    private final TerminalState terminal;
    private final Consumer<String> replies;

    Queries(TerminalState terminal, Consumer<String> replies) {
        this.terminal = terminal;
        this.replies = replies;
    }

    void csi(Sequence sequence, char last) {
        String prefix = sequence.prefix() == Sequence.NONE ? "" : String.valueOf(sequence.prefix());
        int value = sequence.value(0);
        if (sequence.suffix() == '$' && last == 'p') {
            reply(prefix + value + ";" + modeState(sequence.prefix(), value) + "$y");
        } else if (sequence.suffix() == Sequence.NONE) {
            switch (prefix + value + last) {
                case "5n" -> reply("0n");
                case "6n", "?6n" ->
                    reply(prefix + (terminal.y - terminal.originRow() + 1) + ";" + (terminal.column() + 1) + "R");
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

    /** Answers the queries for the default colours: white on black. */
    void command(String command, String terminator) {
        if (command.equals("10;?")) {
            replies.accept("\033]10;rgb:ffff/ffff/ffff" + terminator);
        } else if (command.equals("11;?")) {
            replies.accept("\033]11;rgb:0000/0000/0000" + terminator);
        }
    }

    private int modeState(char prefix, int number) {
        Mode mode = Mode.of(prefix, number);
        if (mode != null) {
            return terminal.has(mode) ? SET : RESET;
        } else if (Mode.isAlternateScreen(prefix, number)) {
            return terminal.onAlternateScreen() ? SET : RESET;
        }
        return prefix == '?' && number == GRAPHEME_CLUSTERS ? ALWAYS_SET : UNKNOWN;
    }

    private void size(int kind, int width, int height) {
        reply(kind + ";" + height + ";" + width + "t");
    }

    private void reply(String body) {
        replies.accept("\033[" + body);
    }
}
