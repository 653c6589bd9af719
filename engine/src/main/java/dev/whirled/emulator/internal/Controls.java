package dev.whirled.emulator.internal;

/** Gives each control character and escape sequence its meaning. */
final class Controls {
    private static final int SAVES_CURSOR = 1048;
    private static final int ALTERNATE_SCREEN_SAVES_CURSOR = 1049;

    private final TerminalState terminal;
    private final Printer printer;
    private final Queries queries;

    Controls(TerminalState terminal, Printer printer, Queries queries) {
        this.terminal = terminal;
        this.printer = printer;
        this.queries = queries;
    }

    void control(int c) {
        switch (c) {
            case '\b' -> terminal.moveToColumn(terminal.column() - 1);
            case '\t' -> tab(1);
            case '\n', 0x0b, '\f' -> terminal.lineFeed();
            case '\r' -> terminal.moveToColumn(0);
            case 0x0e, 0x0f -> terminal.pen.shiftedOut = c == 0x0e;
            default -> {}
        }
        printer.interrupt();
    }

    void escape(char suffix, char last) {
        if (suffix == '(') {
            terminal.pen.primaryDrawsLines = last == '0';
        } else if (suffix == ')') {
            terminal.pen.shiftedDrawsLines = last == '0';
        } else if (suffix == Sequence.NONE) {
            switch (last) {
                case '7' -> terminal.saveCursor();
                case '8' -> terminal.restoreCursor();
                case 'D' -> terminal.index();
                case 'E' -> terminal.nextLine();
                case 'H' -> terminal.tabs.set(terminal.column());
                case 'M' -> terminal.reverseIndex();
                case 'c' -> terminal.reset();
                default -> {}
            }
        }
        printer.interrupt();
    }

    void csi(Sequence sequence, char last) {
        if (sequence.suffix() == '!' && last == 'p') {
            terminal.resetModes();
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
            case 'm' -> terminal.pen.style = sequence.applyTo(terminal.pen.style);
            case 'A' -> terminal.moveDown(-amount);
            case 'B', 'e' -> terminal.moveDown(amount);
            case 'C', 'a' -> terminal.moveToColumn(terminal.column() + amount);
            case 'D' -> terminal.moveToColumn(terminal.column() - amount);
            case 'E', 'F' -> {
                terminal.moveDown(last == 'E' ? amount : -amount);
                terminal.moveToColumn(0);
            }
            case 'G', '`' -> terminal.moveToColumn(amount - 1);
            case 'H', 'f' -> terminal.moveTo(sequence.amount(1) - 1, amount - 1);
            case 'd' -> terminal.moveTo(terminal.column(), amount - 1);
            case 'I' -> tab(amount);
            case 'Z' -> terminal.moveToColumn(terminal.tabs.before(terminal.column(), amount));
            case 'g' -> clearTabs(sequence.value(0));
            case 'J' -> eraseInDisplay(sequence.value(0));
            case 'K' -> eraseInLine(sequence.value(0));
            case 'X' -> {
                terminal.moveToColumn(terminal.x);
                terminal.erase(terminal.y, terminal.x, terminal.x + amount);
            }
            case '@' -> terminal.shiftCells(amount);
            case 'P' -> terminal.shiftCells(-amount);
            case 'L' -> terminal.shiftLines(amount);
            case 'M' -> terminal.shiftLines(-amount);
            case 'S' -> terminal.scrollUp(amount, terminal.pen.eraser());
            case 'T' -> terminal.scrollDown(amount);
            case 'b' -> printer.repeat(amount);
            case 'r' -> terminal.setRegion(amount - 1, sequence.value(1) == 0 ? terminal.height() : sequence.value(1));
            case 's' -> terminal.saveCursor();
            case 'u' -> terminal.restoreCursor();
            default -> queries.csi(sequence, last);
        }
    }

    private void setMode(char prefix, int number, boolean on) {
        Mode mode = Mode.of(prefix, number);
        boolean savesCursor = prefix == '?' && (number == SAVES_CURSOR || number == ALTERNATE_SCREEN_SAVES_CURSOR);
        if (mode != null) {
            terminal.set(mode, on);
        }
        if (mode == Mode.ORIGIN) {
            terminal.moveTo(0, 0);
        }
        if (savesCursor && on) {
            terminal.saveCursor();
        }
        if (Mode.isAlternateScreen(prefix, number)) {
            terminal.useAlternateScreen(on);
        }
        if (savesCursor && !on && terminal.hasSavedCursor()) {
            terminal.restoreCursor();
        }
    }

    private void tab(int count) {
        if (terminal.x < terminal.width()) {
            terminal.moveToColumn(terminal.tabs.after(terminal.x, count));
        }
    }

    private void clearTabs(int which) {
        if (which == 0) {
            terminal.tabs.clear(terminal.column());
        } else if (which == 3) {
            terminal.tabs.clearAll();
        }
    }

    private void eraseInLine(int part) {
        if (part <= 2) {
            terminal.erase(terminal.y, part == 0 ? terminal.x : 0, part == 1 ? terminal.x + 1 : terminal.width());
        }
    }

    private void eraseInDisplay(int part) {
        if (part <= 2) {
            eraseInLine(part);
            for (int y = part == 0 ? terminal.y + 1 : 0; y < (part == 1 ? terminal.y : terminal.height()); y++) {
                terminal.erase(y, 0, terminal.width());
            }
        }
    }
}
