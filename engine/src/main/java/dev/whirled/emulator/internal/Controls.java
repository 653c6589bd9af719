package dev.whirled.emulator.internal;

import dev.whirled.text.internal.style.PackedStyle;
import java.util.HashMap;
import java.util.Map;

/** Gives each control character and escape sequence its meaning. */
final class Controls {
    private static final int SAVES_CURSOR = 1048;
    private static final int ALTERNATE_SCREEN_SAVES_CURSOR = 1049;
    private static final int LAST_CURSOR_STYLE = 6;

    private final TerminalState terminal;
    private final Caret caret;
    private final Editor editor;
    private final Printer printer;
    private final Queries queries;

    /** What XTSAVE has put aside, by the numbers of private modes. */
    private final Map<Integer, Boolean> savedModes = new HashMap<>();

    Controls(TerminalState terminal, Editor editor, Printer printer, Queries queries) {
        this.terminal = terminal;
        this.caret = terminal.caret;
        this.editor = editor;
        this.printer = printer;
        this.queries = queries;
    }

    void control(int c) {
        switch (c) {
            case 0x07 -> terminal.bells++;
            case '\b' -> editor.backspace();
            case '\t' -> tab(1);
            case '\n', 0x0b, '\f' -> {
                printer.endLine();
                editor.lineFeed();
            }
            case '\r' -> caret.carriageReturn();
            case 0x0e, 0x0f -> terminal.pen.lock(c == 0x0e ? 1 : 0);
            default -> {}
        }
        printer.interrupt();
    }

    void escape(char suffix, char last) {
        if (suffix == Sequence.NONE) {
            escape(last);
        } else if (suffix >= '(' && suffix <= '+' && !terminal.pen.designate(suffix - '(', last)) {
            terminal.unsupported.add("a national character set");
        } else if (suffix == '#' && last == '8') {
            editor.showAlignmentPattern();
        } else if (suffix == '#' && (last == '3' || last == '4' || last == '6')) {
            terminal.unsupported.add("double-size lines");
        }
        printer.interrupt();
    }

    void csi(Sequence sequence, char last) {
        if (sequence.suffix() != Sequence.NONE) {
            withSuffix(sequence, last);
        } else if (last == 'h' || last == 'l') {
            for (int i = 0; i < sequence.size(); i++) {
                setMode(sequence.prefix(), sequence.value(i), last == 'h');
            }
        } else if (sequence.prefix() == '?' && (last == 's' || last == 'r')) {
            for (int i = 0; i < sequence.size(); i++) {
                saveOrRestoreMode(sequence.value(i), last == 's');
            }
        } else if (sequence.prefix() == Sequence.NONE || (sequence.prefix() == '?' && (last == 'J' || last == 'K'))) {
            standard(sequence, last);
        } else {
            queries.csi(sequence, last);
        }
        printer.interrupt();
    }

    private void escape(char last) {
        switch (last) {
            case '6', '9' -> editor.indexSideways(last == '6' ? -1 : 1);
            case '7' -> terminal.saveCursor();
            case '8' -> terminal.restoreCursor();
            case '=', '>' -> terminal.set(TerminalMode.APPLICATION_KEYPAD, last == '=');
            case 'D' -> editor.index();
            case 'E' -> {
                editor.index();
                caret.carriageReturn();
            }
            case 'H' -> terminal.tabs.set(caret.column());
            case 'M' -> editor.reverseIndex();
            case 'N', 'O' -> terminal.pen.shiftOnce(last == 'N' ? 2 : 3);
            case 'c' -> terminal.reset();
            // Memory lock: the rows above the cursor stay where they are.
            case 'l' -> caret.top = caret.y < caret.bottom - 1 ? caret.y : caret.top;
            case 'm' -> caret.top = 0;
            case 'n', 'o' -> terminal.pen.lock(last == 'n' ? 2 : 3);
            default -> {}
        }
    }

    private void standard(Sequence sequence, char last) {
        int amount = sequence.amount(0);
        switch (last) {
            case 'm' -> sequence.applyTo(terminal.pen.ink);
            case 'A' -> caret.moveDown(-amount);
            case 'B' -> caret.moveDown(amount);
            case 'C' -> caret.moveRight(amount);
            case 'D' -> caret.moveRight(-amount);
            case 'E', 'F' -> {
                caret.moveDown(last == 'E' ? amount : -amount);
                caret.carriageReturn();
            }
            case 'G', '`' -> caret.moveToColumn(amount - 1);
            case 'H', 'f' -> caret.moveTo(sequence.amount(1) - 1, amount - 1);
            case 'a', 'j' ->
                caret.moveToColumn(caret.column() - caret.originColumn() + (last == 'a' ? amount : -amount));
            case 'd' -> caret.moveToRow(amount - 1);
            case 'e', 'k' -> caret.moveToRow(caret.y - caret.originRow() + (last == 'e' ? amount : -amount));
            case 'I' -> tab(amount);
            case 'Z' -> caret.moveToColumn(terminal.tabs.before(caret.column(), amount) - caret.originColumn());
            case 'g' -> clearTabs(sequence.value(0));
            case 'J' -> editor.eraseInDisplay(sequence.value(0), sequence.prefix() == '?');
            case 'K' -> editor.eraseInLine(sequence.value(0), sequence.prefix() == '?');
            case 'X' -> editor.eraseCharacters(amount);
            case '@' -> editor.shiftCells(amount);
            case 'P' -> editor.shiftCells(-amount);
            case 'L' -> editor.shiftLines(amount);
            case 'M' -> editor.shiftLines(-amount);
            case 'S' -> editor.scrollUp(amount, terminal.pen.eraser());
            case 'T', '^' -> editor.scrollDown(amount);
            case 'b' -> printer.repeat(amount);
            case 'r' -> caret.setRows(amount - 1, sequence.value(1) == 0 ? caret.height : sequence.value(1));
            case 's' -> {
                if (terminal.has(TerminalMode.SIDE_MARGINS)) {
                    caret.setSides(amount - 1, sequence.value(1) == 0 ? caret.width : sequence.value(1));
                } else {
                    terminal.saveCursor();
                }
            }
            case 't' -> window(sequence);
            case 'u' -> terminal.restoreCursor();
            default -> queries.csi(sequence, last);
        }
    }

    private void withSuffix(Sequence sequence, char last) {
        int amount = sequence.amount(0);
        switch (sequence.prefix() == Sequence.NONE ? String.valueOf(new char[] {sequence.suffix(), last}) : "") {
            case "!p" -> terminal.softReset();
            case " @" -> editor.shiftColumns(caret.left, -amount);
            case " A" -> editor.shiftColumns(caret.left, amount);
            case "'}" -> editor.shiftColumns(caret.column(), amount);
            case "'~" -> editor.shiftColumns(caret.column(), -amount);
            case " q" -> terminal.cursorStyle = amount > LAST_CURSOR_STYLE ? terminal.cursorStyle : sequence.value(0);
            case "\"q" -> protect(sequence.value(0));
            case "$r", "$t", "$v", "$x", "$z", "${" -> terminal.unsupported.add("changes to a rectangle of cells");
            case "#}", "#q", "#Q" -> terminal.unsupported.add("a stack of styles or colours");
            default -> queries.csi(sequence, last);
        }
    }

    private void protect(int value) {
        if (value == 1) {
            terminal.protects = true;
            terminal.pen.ink.style |= PackedStyle.PROTECTED;
        } else if (value <= 2) {
            terminal.pen.ink.style &= ~PackedStyle.PROTECTED;
        }
    }

    private void window(Sequence sequence) {
        boolean ofTitle = sequence.value(1) != 1; // 1 is the icon's name alone.
        if (sequence.value(0) == 22 && ofTitle) {
            terminal.titles.save();
        } else if (sequence.value(0) == 23 && ofTitle) {
            terminal.titles.restore();
        } else {
            queries.csi(sequence, 't');
        }
    }

    private void setMode(char prefix, int number, boolean on) {
        TerminalMode mode = TerminalMode.of(prefix, number);
        boolean savesCursor = prefix == '?' && (number == SAVES_CURSOR || number == ALTERNATE_SCREEN_SAVES_CURSOR);
        if (mode != null) {
            terminal.set(mode, on);
        }
        if (savesCursor && on) {
            terminal.saveCursor();
        }
        if (TerminalMode.isAlternateScreen(prefix, number)) {
            terminal.useAlternateScreen(on);
        }
        if (savesCursor && !on && terminal.hasSavedCursor()) {
            terminal.restoreCursor();
        }
    }

    private void saveOrRestoreMode(int number, boolean save) {
        Boolean now = terminal.stateOfMode('?', number);
        if (now != null && save) {
            savedModes.put(number, now);
        } else if (now != null && !now.equals(savedModes.getOrDefault(number, now))) {
            setMode('?', number, !now);
        }
    }

    private void tab(int count) {
        if (!caret.wrapPending()) {
            caret.moveRight(terminal.tabs.after(caret.x, count) - caret.x);
        }
    }

    private void clearTabs(int which) {
        if (which == 0) {
            terminal.tabs.clear(caret.column());
        } else if (which == 3) {
            terminal.tabs.clearAll();
        }
    }
}
