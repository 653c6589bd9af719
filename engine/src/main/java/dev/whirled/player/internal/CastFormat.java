package dev.whirled.player.internal;

import dev.whirled.export.internal.ScreenText;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.template.Display;
import dev.whirled.text.ColorDepth;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** Asciicast, version 2. */
final class CastFormat implements RecordingFormat {
    private final ByteArrayOutputStream changes = new ByteArrayOutputStream();
    private final Display display;
    private final boolean markers;
    private String header;
    private String lastName = "";
    private Screen last;

    CastFormat(Size size, boolean markers) {
        this.markers = markers;
        display = new Display(changes, size.width(), size.height(), ColorDepth.TRUE_COLOR);
        last = Screen.of(size.width(), size.height(), "");
        header = "{\"version\": 2, \"width\": " + size.width() + ", \"height\": " + size.height()
                + ", \"env\": {\"TERM\": \"xterm-256color\"}}\n";
        write("\u001b[?25l");
    }

    @Override
    public byte[] add(String name, Screen screen, Duration start, Duration duration) {
        String cursor = cursorOf(screen);
        boolean redraws = !screen.equals(last);
        // The display expects the cursor where it left it, so it is saved and put back.
        write(redraws && !cursorOf(last).isEmpty() ? "\u001b[?25l\u001b8" : "");
        display.draw(ScreenAccess.asShown(screen));
        write(redraws && !cursor.isEmpty() ? "\u001b7" + cursor : "");
        String text = header
                + (markers && !name.equals(lastName) ? event(start, "m", name) : "")
                + (changes.size() == 0 ? "" : event(start, "o", changes.toString(StandardCharsets.UTF_8)));
        changes.reset();
        header = "";
        last = screen;
        lastName = name;
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Gives the last frame its duration, and leaves the cursor below the picture where there is room. */
    @Override
    public byte[] end(Duration length) {
        int row = Math.min(last.height(), ScreenText.of(last).lines().size() + 1);
        return event(length, "o", "\u001b[" + row + "H\u001b[?25h").getBytes(StandardCharsets.UTF_8);
    }

    private void write(String output) {
        changes.writeBytes(output.getBytes(StandardCharsets.UTF_8));
    }

    private static String cursorOf(Screen screen) {
        return screen.cursor()
                .filter(Cursor::visible)
                .map(cursor -> "\u001b[" + (cursor.row() + 1) + ";" + (cursor.column() + 1) + "H\u001b[?25h")
                .orElse("");
    }

    private static String event(Duration time, String code, String output) {
        StringBuilder json = new StringBuilder("[" + Seconds.of(time).toPlainString() + ",\"" + code + "\",\"");
        for (int at = 0; at < output.length(); at++) {
            char c = output.charAt(at);
            switch (c) {
                case '"', '\\' -> json.append('\\').append(c);
                case '\n' -> json.append("\\n");
                case '\r' -> json.append("\\r");
                default -> json.append(c < ' ' ? String.format("\\u%04X", (int) c) : String.valueOf(c));
            }
        }
        return json.append("\"]\n").toString();
    }
}
