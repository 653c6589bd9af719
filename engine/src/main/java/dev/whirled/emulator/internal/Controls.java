package dev.whirled.emulator.internal;

/** Gives each control character and escape sequence its meaning. */
final class Controls {
    private static final int SAVES_CURSOR = 1048;
    private static final int ALTERNATE_SCREEN_SAVES_CURSOR = 1049;

    private final Display display;
    private final Printer printer;
    private final Queries queries;

    Controls(Display display, Printer printer, Queries queries) {
        this.display = display;
        this.printer = printer;
        this.queries = queries;
    }

    void control(int c) {
        switch (c) {
            case '\b' -> display.moveToColumn(display.column() - 1);
            case '\t' -> tab(1);
            case '\n', 0x0b, '\f' -> display.lineFeed();
            case '\r' -> display.moveToColumn(0);
            case 0x0e, 0x0f -> display.pen.shiftedOut = c == 0x0e;
            default -> {}
        }
        printer.interrupt();
    }

    void escape(char suffix, char last) {
        if (suffix == '(') {
            display.pen.primaryDrawsLines = last == '0';
        } else if (suffix == ')') {
            display.pen.shiftedDrawsLines = last == '0';
        } else if (suffix == Sequence.NONE) {
            switch (last) {
                case '7' -> display.saveCursor();
                case '8' -> display.restoreCursor();
                case 'D' -> display.index();
                case 'E' -> display.nextLine();
                case 'H' -> display.tabs.set(display.column());
                case 'M' -> display.reverseIndex();
                case 'c' -> display.reset();
                default -> {}
            }
        }
        printer.interrupt();
    }

    void csi(Sequence sequence, char last) {
        if (sequence.suffix() == '!' && last == 'p') {
            display.resetModes();
        } else if (sequence.suffix() != Sequence.NONE) {
            queries.csi(sequence, last);
        } else if (last == 'h' || last == 'l') {
            for (int i = 0; i < sequence.size(); i++) {
                setMode(sequence.prefix(), sequence.value(i), last == 'h');
            }
        } else if (sequence.prefix() == Sequence.NONE || (sequence.prefix() == '?' && (last == 'J' || last == 'K'))) {
            standard(sequence, last);
        } else {
            queries.csi(sequence, last);
        }
        printer.interrupt();
    }

    private void standard(Sequence sequence, char last) {
        int amount = sequence.amount(0);
        switch (last) {
            case 'm' -> display.pen.style = sequence.applyTo(display.pen.style);
            case 'A' -> display.moveDown(-amount);
            case 'B', 'e' -> display.moveDown(amount);
            case 'C', 'a' -> display.moveToColumn(display.column() + amount);
            case 'D' -> display.moveToColumn(display.column() - amount);
            case 'E', 'F' -> {
                display.moveDown(last == 'E' ? amount : -amount);
                display.moveToColumn(0);
            }
            case 'G', '`' -> display.moveToColumn(amount - 1);
            case 'H', 'f' -> display.moveTo(sequence.amount(1) - 1, amount - 1);
            case 'd' -> display.moveTo(display.column(), amount - 1);
            case 'I' -> tab(amount);
            case 'Z' -> display.moveToColumn(display.tabs.before(display.column(), amount));
            case 'g' -> clearTabs(sequence.value(0));
            case 'J' -> eraseInDisplay(sequence.value(0));
            case 'K' -> eraseInLine(sequence.value(0));
            case 'X' -> {
                display.moveToColumn(display.x);
                display.erase(display.y, display.x, display.x + amount);
            }
            case '@' -> display.shiftCells(amount);
            case 'P' -> display.shiftCells(-amount);
            case 'L' -> display.shiftLines(amount);
            case 'M' -> display.shiftLines(-amount);
            case 'S' -> display.scrollUp(amount, display.pen.eraser());
            case 'T' -> display.scrollDown(amount);
            case 'b' -> printer.repeat(amount);
            case 'r' -> display.setRegion(amount - 1, sequence.value(1) == 0 ? display.height() : sequence.value(1));
            case 's' -> display.saveCursor();
            case 'u' -> display.restoreCursor();
            default -> queries.csi(sequence, last);
        }
    }

    private void setMode(char prefix, int number, boolean on) {
        Mode mode = Mode.of(prefix, number);
        boolean savesCursor = prefix == '?' && (number == SAVES_CURSOR || number == ALTERNATE_SCREEN_SAVES_CURSOR);
        if (mode != null) {
            display.set(mode, on);
        }
        if (mode == Mode.ORIGIN) {
            display.moveTo(0, 0);
        }
        if (savesCursor && on) {
            display.saveCursor();
        }
        if (Mode.isAlternateScreen(prefix, number)) {
            display.useAlternateScreen(on);
        }
        if (savesCursor && !on && display.hasSavedCursor()) {
            display.restoreCursor();
        }
    }

    private void tab(int count) {
        if (display.x < display.width()) {
            display.moveToColumn(display.tabs.after(display.x, count));
        }
    }

    private void clearTabs(int which) {
        if (which == 0) {
            display.tabs.clear(display.column());
        } else if (which == 3) {
            display.tabs.clearAll();
        }
    }

    private void eraseInLine(int part) {
        if (part <= 2) {
            display.erase(display.y, part == 0 ? display.x : 0, part == 1 ? display.x + 1 : display.width());
        }
    }

    private void eraseInDisplay(int part) {
        if (part <= 2) {
            eraseInLine(part);
            for (int y = part == 0 ? display.y + 1 : 0; y < (part == 1 ? display.y : display.height()); y++) {
                display.erase(y, 0, display.width());
            }
        }
    }
}
