package dev.whirled.emulator.internal;

import java.util.function.Consumer;

/** Decodes UTF-8 and cuts it into text, controls and escape sequences, in constant memory. */
public final class Parser {
    private static final int BEL = 0x07;
    private static final int CAN = 0x18;
    private static final int SUB = 0x1a;
    private static final int ESC = 0x1b;
    private static final int DEL = 0x7f;
    private static final int REPLACEMENT = 0xfffd;
    /** Enough of an operating system command to know the queries among them. */
    private static final int COMMAND_KEPT = 16;

    private enum State {
        TEXT,
        ESCAPE,
        CSI,
        COMMAND,
        IGNORED_STRING
    }

    private final Printer printer;
    private final Controls controls;
    private final Queries queries;
    private final Sequence sequence = new Sequence();
    private final StringBuilder command = new StringBuilder();
    private final byte[] ascii = new byte[256];
    private State state = State.TEXT;
    private int partial;
    private int missingBytes;
    private int smallestAllowed;
    private char highSurrogate;

    /** Makes a parser that draws on a terminal and hands over the answers to a program's queries. */
    public Parser(TerminalState terminal, Consumer<String> replies) {
        this.printer = new Printer(terminal);
        this.queries = new Queries(terminal, replies);
        this.controls = new Controls(terminal, printer, queries);
    }

    public void write(byte[] bytes, int from, int to) {
        for (int at = from; at < to; ) {
            if (bytes[at] < 0) {
                decode(bytes[at++] & 0xff);
                continue;
            }
            endCharacter();
            int end = at;
            if (state == State.TEXT) {
                while (end < to && bytes[end] >= ' ' && bytes[end] != DEL) {
                    end++;
                }
            }
            if (end > at) {
                printer.printAscii(bytes, at, end);
                at = end;
            } else {
                accept(bytes[at++]);
            }
        }
    }

    public void write(String text) {
        int held = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c > DEL || held == ascii.length) {
                write(ascii, 0, held);
                held = 0;
            }
            if (c <= DEL) {
                ascii[held++] = (byte) c;
            } else if (highSurrogate != 0 && Character.isLowSurrogate(c)) {
                accept(Character.toCodePoint(highSurrogate, c));
                highSurrogate = 0;
            } else {
                endCharacter();
                if (Character.isHighSurrogate(c)) {
                    highSurrogate = c;
                } else {
                    accept(Character.isLowSurrogate(c) ? REPLACEMENT : c);
                }
            }
        }
        write(ascii, 0, held);
    }

    private void decode(int b) {
        if (missingBytes > 0 && b < 0xc0) {
            partial = (partial << 6) | (b & 0x3f);
            if (--missingBytes == 0) {
                boolean surrogate = partial >= Character.MIN_SURROGATE && partial <= Character.MAX_SURROGATE;
                boolean valid = partial >= smallestAllowed && partial <= Character.MAX_CODE_POINT && !surrogate;
                accept(valid ? partial : REPLACEMENT);
            }
            return;
        }
        endCharacter();
        if (b < 0xc2 || b > 0xf4) {
            accept(REPLACEMENT);
        } else {
            missingBytes = b < 0xe0 ? 1 : b < 0xf0 ? 2 : 3;
            smallestAllowed = b < 0xe0 ? 0x80 : b < 0xf0 ? 0x800 : 0x10000;
            partial = b & (0x3f >> missingBytes);
        }
    }

    /** Gives up on a character whose rest did not come. */
    private void endCharacter() {
        if (missingBytes > 0 || highSurrogate != 0) {
            missingBytes = 0;
            highSurrogate = 0;
            accept(REPLACEMENT);
        }
    }

    private void accept(int c) {
        if (state == State.COMMAND && (c == BEL || c == ESC)) {
            queries.command(command.toString(), c == BEL ? "\007" : "\033\\");
            state = State.TEXT;
        }
        if (c == ESC) {
            sequence.clear();
            state = State.ESCAPE;
        } else if (c == CAN || c == SUB) {
            state = State.TEXT;
        } else if (state == State.COMMAND || state == State.IGNORED_STRING) {
            if (command.length() < COMMAND_KEPT) {
                command.appendCodePoint(c);
            }
        } else if (c < ' ') {
            controls.control(c);
        } else if (c > DEL) {
            state = State.TEXT;
            printer.print(c);
        } else if (c != DEL) {
            continueSequence((char) c);
        }
    }

    private void continueSequence(char c) {
        if (c < (state == State.CSI ? '@' : '0')) {
            sequence.add(c);
        } else if (state == State.CSI) {
            state = State.TEXT;
            controls.csi(sequence, c);
        } else {
            state = sequence.suffix() != Sequence.NONE ? State.TEXT : introducedBy(c);
            command.setLength(0);
            if (state == State.TEXT) {
                controls.escape(sequence.suffix(), c);
            }
        }
    }

    private static State introducedBy(char c) {
        return switch (c) {
            case '[' -> State.CSI;
            case ']' -> State.COMMAND;
            case 'P', 'X', '^', '_' -> State.IGNORED_STRING;
            default -> State.TEXT;
        };
    }
}
