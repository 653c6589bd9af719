package dev.whirled.cli.internal.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirled.export.internal.SvgRows;
import dev.whirled.export.internal.Typesetting;
import dev.whirled.player.internal.RecordingFormat;
import dev.whirled.player.internal.Seconds;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One HTML file that plays the frames and has a slider. Its data is JSON: for each frame its name, its start, and then
 * pairs of a changed row and its drawing. A drawing is SVG the first time, and after that its number.
 */
public final class SliderPage implements RecordingFormat {
    private static final String FRAMES = "<!--frames-->";

    private final String title;
    private final Size size;
    private final String page = read();
    private final Map<String, Integer> drawings = new HashMap<>();
    private @Nullable Screen last;

    public SliderPage(String title, Size size) {
        this.title = title;
        this.size = size;
    }

    @Override
    public byte[] add(String name, Screen screen, Duration start, Duration duration) {
        StringBuilder text = new StringBuilder();
        if (last == null) {
            text.append(page.substring(0, page.indexOf(FRAMES)).replace("<!--title-->", Typesetting.escape(title)))
                    .append("<script type=\"application/json\" id=\"frames\">[\n");
        }
        text.append('[')
                .append(quoted(name))
                .append(',')
                .append(Seconds.of(start).toPlainString());
        for (int row = 0; row < size.height(); row++) {
            if (last == null || !screen.crop(0, row, size.width(), 1).equals(last.crop(0, row, size.width(), 1))) {
                String drawing = SvgRows.draw(screen, row, row + 1);
                Integer known = drawings.putIfAbsent(drawing, drawings.size());
                text.append(',').append(row).append(',').append(known == null ? quoted(drawing) : known);
            }
        }
        last = screen;
        return text.append("],\n").toString().getBytes(UTF_8);
    }

    /** The data ends with the length. The picture is the last frame, for a reader without scripts. */
    @Override
    public byte[] end(Duration length) {
        return (Seconds.of(length).toPlainString() + "]</script>\n" + SvgRows.open(size.width(), size.height())
                        + "<g id=\"rows\">" + SvgRows.draw(Objects.requireNonNull(last), 0, size.height())
                        + "</g></svg>"
                        + page.substring(page.indexOf(FRAMES) + FRAMES.length()))
                .getBytes(UTF_8);
    }

    /** Returns a JSON string that cannot end the script element or open a comment in it. */
    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("(?i)<(?=!|/?script)", "\\\\u003c")
                + '"';
    }

    private static String read() {
        try (InputStream in = Objects.requireNonNull(SliderPage.class.getResourceAsStream("slider.html"))) {
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
