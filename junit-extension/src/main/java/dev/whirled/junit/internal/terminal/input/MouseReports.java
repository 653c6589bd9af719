package dev.whirled.junit.internal.terminal.input;

import static dev.whirled.emulator.internal.TerminalState.CELL_HEIGHT_PIXELS;
import static dev.whirled.emulator.internal.TerminalState.CELL_WIDTH_PIXELS;

import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.emulator.internal.TerminalState;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** What xterm sends for the mouse, in the modes that a program has set. Columns and rows count from 0. */
public final class MouseReports {
    private static final int RELEASE = 3;
    private static final int MOTION = 32;
    private static final int WHEEL_UP = 64;
    private static final int WHEEL_DOWN = 65;
    /** The oldest encodings add this to each number, to make a character of it. */
    private static final int OFFSET = 32;

    private static final int MAX_BYTE = 0xff;
    private static final int MAX_TWO_BYTES = 0x7ff;

    private final TerminalState terminal;
    private final List<byte[]> reports = new ArrayList<>();

    private boolean presses;

    MouseReports(TerminalState terminal) {
        this.terminal = terminal;
    }

    /** The buttons are 0 for the left, 1 for the middle and 2 for the right. */
    public void click(int button, int column, int row) {
        add(button, column, row, false);
        if (reportsReleases(terminal)) {
            add(button, column, row, true);
        }
    }

    public void wheel(int column, int row, int notches) {
        requireReleases("the wheel");
        for (int left = notches; left != 0; left -= Integer.signum(left)) {
            add(notches < 0 ? WHEEL_UP : WHEEL_DOWN, column, row, false);
        }
    }

    /** Reports each cell on the way, if the program follows motion. */
    public void drag(int fromColumn, int fromRow, int toColumn, int toRow) {
        requireReleases("a drag");
        checkInside(toColumn, toRow);
        add(0, fromColumn, fromRow, false);
        int steps = Math.max(Math.abs(toColumn - fromColumn), Math.abs(toRow - fromRow));
        for (int step = 1; step <= steps && reportsMotion(terminal); step++) {
            add(
                    MOTION,
                    fromColumn + Math.round((float) step * (toColumn - fromColumn) / steps),
                    fromRow + Math.round((float) step * (toRow - fromRow) / steps),
                    false);
        }
        add(0, toColumn, toRow, true);
    }

    /** Tells whether the gesture begins with the press of a button. */
    boolean presses() {
        return presses;
    }

    List<byte[]> reports() {
        return reports;
    }

    private void add(int button, int column, int row, boolean release) {
        checkInside(column, row);
        presses |= button < RELEASE;
        boolean pixels = terminal.has(TerminalMode.MOUSE_SGR_PIXELS);
        int x = 1 + (pixels ? column * CELL_WIDTH_PIXELS + CELL_WIDTH_PIXELS / 2 : column);
        int y = 1 + (pixels ? row * CELL_HEIGHT_PIXELS + CELL_HEIGHT_PIXELS / 2 : row);
        int code = OFFSET + (release ? RELEASE : button);
        if (pixels || terminal.has(TerminalMode.MOUSE_SGR)) {
            reports.add(
                    ("\033[<" + button + ";" + x + ";" + y + (release ? "m" : "M")).getBytes(StandardCharsets.UTF_8));
        } else if (terminal.has(TerminalMode.MOUSE_URXVT)) {
            reports.add(("\033[" + code + ";" + x + ";" + y + "M").getBytes(StandardCharsets.UTF_8));
        } else {
            boolean utf8 = terminal.has(TerminalMode.MOUSE_UTF8);
            int last = (utf8 ? MAX_TWO_BYTES : MAX_BYTE) - OFFSET - 1;
            if (column > last || row > last) {
                throw new IllegalArgumentException("The program has asked for a mouse encoding that ends at column and"
                        + " row " + last + ", so it cannot be told of column " + column + ", row " + row);
            }
            reports.add(("\033[M" + (char) code + (char) (OFFSET + x) + (char) (OFFSET + y))
                    .getBytes(utf8 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1));
        }
    }

    private void checkInside(int column, int row) {
        if (column < 0 || row < 0 || column >= terminal.width() || row >= terminal.height()) {
            throw new IllegalArgumentException("Column " + column + ", row " + row
                    + " (counted from 0) is outside this " + terminal.width() + "x" + terminal.height() + " screen");
        }
    }

    private void requireReleases(String what) {
        if (!reportsReleases(terminal)) {
            throw new IllegalStateException(
                    "The program has asked only for button presses (CSI ?9h), so it cannot be told of " + what);
        }
    }

    private static boolean reportsReleases(TerminalState terminal) {
        return terminal.has(TerminalMode.MOUSE_CLICKS) || reportsMotion(terminal);
    }

    private static boolean reportsMotion(TerminalState terminal) {
        return terminal.has(TerminalMode.MOUSE_DRAGS) || terminal.has(TerminalMode.MOUSE_MOVES);
    }
}
