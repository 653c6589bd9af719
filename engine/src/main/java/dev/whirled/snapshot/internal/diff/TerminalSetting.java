package dev.whirled.snapshot.internal.diff;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Appearance;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.Color;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Something about a terminal as a whole, on two screens, in words. */
record TerminalSetting(String name, String before, String after) {
    static List<TerminalSetting> differing(Screen expected, Screen actual) {
        Appearance before = ScreenAccess.appearanceOf(expected);
        Appearance after = ScreenAccess.appearanceOf(actual);
        List<TerminalSetting> settings = new ArrayList<>();
        Set<Integer> entries = new TreeSet<>(before.palette().keySet());
        entries.addAll(after.palette().keySet());
        for (int entry : entries) {
            settings.add(ofColor(
                    "palette " + Color.indexed(entry),
                    before.palette().getOrDefault(entry, 0),
                    after.palette().getOrDefault(entry, 0)));
        }
        settings.add(ofColor("default colour", before.color(), after.color()));
        settings.add(ofColor("default background", before.background(), after.background()));
        settings.add(new TerminalSetting(
                "reverse screen", before.reversed() ? "on" : "off", after.reversed() ? "on" : "off"));
        settings.add(new TerminalSetting("cursor shape", shape(before), shape(after)));
        settings.add(ofColor("cursor colour", before.cursorColor(), after.cursorColor()));
        settings.removeIf(setting -> setting.before.equals(setting.after));
        return settings;
    }

    private static TerminalSetting ofColor(String name, int before, int after) {
        return new TerminalSetting(name, color(before), color(after));
    }

    private static String color(int code) {
        return code == 0 ? "usual" : PackedStyle.color(code).toString();
    }

    private static String shape(Appearance appearance) {
        return appearance.cursorShape().name().toLowerCase(Locale.ROOT);
    }
}
