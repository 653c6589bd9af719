package dev.whirled.junit.internal.terminal.screen;

import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.emulator.internal.TerminalState;
import java.util.ArrayList;
import java.util.List;

/** Names the modes that would trouble the shell that comes after a program. */
public final class ModesLeftOn {
    private ModesLeftOn() {}

    public static List<String> in(TerminalState terminal) {
        List<String> modes = new ArrayList<>();
        add(modes, terminal.onAlternateScreen(), "the alternate screen");
        add(modes, terminal.mouseTracking() != null, "mouse reports");
        add(modes, !terminal.has(TerminalMode.CURSOR_VISIBLE), "a hidden cursor");
        add(modes, terminal.has(TerminalMode.FOCUS_EVENTS), "focus reports");
        add(modes, terminal.has(TerminalMode.BRACKETED_PASTE), "bracketed paste");
        add(modes, terminal.has(TerminalMode.APPLICATION_CURSOR_KEYS), "application cursor keys");
        add(modes, terminal.has(TerminalMode.APPLICATION_KEYPAD), "the application keypad");
        add(modes, terminal.has(TerminalMode.REVERSE_SCREEN), "the reverse screen");
        add(modes, terminal.has(TerminalMode.INSERT), "insert mode");
        add(modes, terminal.has(TerminalMode.ORIGIN), "origin mode");
        add(modes, !terminal.has(TerminalMode.AUTO_WRAP), "lines that do not wrap");
        add(modes, terminal.has(TerminalMode.NEW_LINE), "new-line mode");
        add(modes, terminal.keyModes().modifyOtherKeys() != 0, "modifyOtherKeys (CSI >4;Nm)");
        add(modes, terminal.keyModes().hasKittyFlags(), "kitty's keyboard protocol (CSI >Nu)");
        add(modes, terminal.hasMargins(), "a scrolling region");
        add(modes, terminal.hasOtherCharacterSet(), "another character set");
        add(modes, terminal.hasStyle(), "a style or a link");
        return modes;
    }

    private static void add(List<String> modes, boolean on, String name) {
        if (on) {
            modes.add(name);
        }
    }
}
