package dev.whirled.emulator.internal;

import java.util.function.Consumer;

/** Cuts output into text, controls and escape sequences, in bounded memory. */
public final class Parser {
    private static final int BEL = 0x07;
    private static final int CAN = 0x18;
    private static final int SUB = 0x1a;
    private static final int ESC = 0x1b;
    private static final int DEL = 0x7f;
    private static final int ST = 0x9c;
    /** The rest of a longer title, link or image is dropped. */
    private static final int LONGEST_STRING = 1 << 16;

    private static final String PRINTER_OFF = "\033[4i";

    private enum State {
        TEXT,
        ESCAPE,
        CSI,
        STRING,
        /** After {@code CSI 5i} all goes to a printer, and nothing to the screen. */
        PRINTER
    }

    private final Printer printer;
    private final Controls controls;
    private final ControlStrings strings;
    private final Decoder decoder = new Decoder();
    private final Sequence sequence = new Sequence();
    private final StringBuilder string = new StringBuilder();
    private State state = State.TEXT;
    private char introducer;
    private int printerOffSeen;

    /** Makes a parser that draws on a terminal and hands over the answers to a program's queries. */
    public Parser(TerminalState terminal, Consumer<String> replies) {
        Editor editor = new Editor(terminal);
        Queries queries = new Queries(terminal, replies);
        this.printer = new Printer(terminal, editor);
        this.controls = new Controls(terminal, editor, printer, queries);
        this.strings = new ControlStrings(terminal, queries, replies);
    }

    public void write(byte[] bytes, int from, int to) {
        for (int at = from, end; at < to; at = end) {
            end = at + Math.min(Decoder.BATCH, to - at);
            decoder.decode(bytes, at, end);
            parse(decoder.codePoints, decoder.count);
        }
    }

    public void write(String text) {
        for (int at = 0, end; at < text.length(); at = end) {
            end = at + Math.min(Decoder.BATCH, text.length() - at);
            decoder.decode(text, at, end);
            parse(decoder.codePoints, decoder.count);
        }
    }

    private void parse(int[] text, int count) {
        for (int at = 0; at < count; ) {
            int c = text[at];
            if (state == State.TEXT && c >= ' ') {
                at = printer.print(text, at, count);
            } else if (state == State.CSI && c >= ' ' && c < '@') {
                sequence.add((char) c);
                at++;
            } else if (c > DEL && (state == State.ESCAPE || state == State.CSI)) {
                state = State.TEXT;
            } else {
                accept(c);
                at++;
            }
        }
    }

    private void accept(int c) {
        if (state == State.PRINTER) {
            printerOffSeen = c == PRINTER_OFF.charAt(printerOffSeen) ? printerOffSeen + 1 : c == ESC ? 1 : 0;
            state = printerOffSeen == PRINTER_OFF.length() ? State.TEXT : state;
        } else if (c == CAN || c == SUB) {
            state = State.TEXT;
        } else if (state == State.STRING) {
            continueString(c);
        } else if (c == ESC) {
            startEscape();
        } else if (c < ' ') {
            controls.control(c);
        } else if (c != DEL) {
            continueSequence((char) c);
        }
    }

    private void startEscape() {
        sequence.clear();
        state = State.ESCAPE;
    }

    private void continueString(int c) {
        if (c == ESC || c == ST || (c == BEL && introducer == ']')) {
            state = State.TEXT;
            printer.interrupt();
            switch (introducer) {
                case ']' -> strings.command(string.toString(), c == BEL ? "\007" : "\033\\");
                case 'P' -> strings.deviceControl(string.toString());
                case '_' -> strings.application(string.toString());
                default -> {}
            }
            if (c == ESC) {
                startEscape();
            }
        } else if (c >= ' ' && string.length() < LONGEST_STRING) {
            string.appendCodePoint(c);
        }
    }

    private void continueSequence(char c) {
        if (state == State.CSI) {
            boolean printerOn = c == 'i' && sequence.prefix() == Sequence.NONE && sequence.value(0) == 5;
            state = printerOn ? State.PRINTER : State.TEXT;
            printerOffSeen = 0;
            controls.csi(sequence, c);
        } else if (c < '0') {
            sequence.add(c);
        } else {
            state = sequence.suffix() != Sequence.NONE ? State.TEXT : introducedBy(c);
            if (state == State.STRING) {
                introducer = c;
                string.setLength(0);
            } else if (state == State.TEXT) {
                controls.escape(sequence.suffix(), c);
            }
        }
    }

    private static State introducedBy(char c) {
        return switch (c) {
            case '[' -> State.CSI;
            case ']', 'P', 'X', '^', '_' -> State.STRING;
            default -> State.TEXT;
        };
    }
}
