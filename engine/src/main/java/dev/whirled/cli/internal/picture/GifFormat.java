package dev.whirled.cli.internal.picture;

import dev.whirled.player.internal.RecordingFormat;
import dev.whirled.screen.Screen;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A looping GIF. Each image has its own colours, and holds only the rectangle in which pixels have changed. */
public final class GifFormat implements RecordingFormat {
    /** In hundredths of a second. Browsers stretch a shorter delay to a tenth of a second. */
    private static final int SHORTEST_DELAY = 2;

    private static final int LONGEST_DELAY = 0xffff;
    /** Leave the image in place for the next, and treat one index as transparent. */
    private static final int KEEP_WITH_TRANSPARENCY = 0b101;

    private final ScreenPixels painter;
    private final int width;
    /** The pixels so far. None is a colour before the first image. */
    private final int[] shown;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    /** The screen whose delay is not yet known. */
    private @Nullable Screen pending;

    private long pendingSince;

    public GifFormat(ScreenPixels painter) {
        this.painter = painter;
        width = painter.width();
        shown = new int[width * painter.height()];
        Arrays.fill(shown, -1);
        text("GIF89a");
        words(width, painter.height());
        bytes(0x70, 0, 0);
        // The extension that makes it loop, for ever.
        bytes(0x21, 0xff, 11);
        text("NETSCAPE2.0");
        bytes(3, 1, 0, 0, 0);
    }

    /** A screen that is too short for a GIF gives its time to the next, so the whole keeps its length. */
    @Override
    public byte[] add(String name, Screen screen, Duration start, Duration duration) {
        long now = hundredths(start);
        if (pending != null && now - pendingSince >= SHORTEST_DELAY && !screen.equals(pending)) {
            write(pending, now - pendingSince);
            pendingSince = now;
        }
        pending = screen;
        return take();
    }

    @Override
    public byte[] end(Duration length) {
        if (pending != null) {
            write(pending, hundredths(length) - pendingSince);
        }
        out.write(';');
        return take();
    }

    private void write(Screen screen, long delay) {
        int[] pixels = painter.draw(screen);
        long left = delay;
        do {
            long part = Math.min(left, LONGEST_DELAY);
            bytes(0x21, 0xf9, 4, KEEP_WITH_TRANSPARENCY);
            words((int) Math.max(SHORTEST_DELAY, part));
            bytes(0, 0);
            writeChanges(pixels);
            left -= part;
        } while (left > 0);
    }

    private void writeChanges(int[] pixels) {
        Map<Integer, int[]> counts = new HashMap<>();
        int left = width;
        int right = 0;
        int top = -1;
        int bottom = 0;
        for (int at = 0; at < pixels.length; at++) {
            if (pixels[at] != shown[at]) {
                counts.computeIfAbsent(pixels[at], unused -> new int[1])[0]++;
                left = Math.min(left, at % width);
                right = Math.max(right, at % width);
                bottom = at / width;
                top = top < 0 ? bottom : top;
            }
        }
        // Without a change, one transparent pixel carries the delay.
        left = Math.min(left, right);
        top = Math.max(0, top);
        writeImage(pixels, new GifPalette(counts), left, top, right - left + 1, bottom - top + 1);
        System.arraycopy(pixels, 0, shown, 0, pixels.length);
    }

    private void writeImage(int[] pixels, GifPalette palette, int left, int top, int across, int down) {
        bytes(',');
        words(left, top, across, down);
        bytes(0x80 | (palette.bits() - 1));
        for (int index = 0; index < 1 << palette.bits(); index++) {
            int rgb = palette.colorAt(index);
            bytes(rgb >> 16, rgb >> 8, rgb);
        }
        byte[] indexes = new byte[across * down];
        byte[] others = new byte[indexes.length];
        int rgb = -1;
        int index = 0;
        for (int y = 0, to = 0; y < down; y++) {
            for (int x = 0, at = (top + y) * width + left; x < across; x++, at++, to++) {
                if (pixels[at] != rgb) {
                    rgb = pixels[at];
                    index = palette.indexOf(rgb);
                }
                boolean changed = rgb != shown[at];
                indexes[to] = (byte) (changed ? index : 0);
                others[to] = (byte) (changed || palette.colorAt(index) == rgb ? index : 0);
            }
        }
        Lzw.write(indexes, others, palette.bits(), out);
    }

    private byte[] take() {
        byte[] bytes = out.toByteArray();
        out.reset();
        return bytes;
    }

    private void text(String text) {
        out.writeBytes(text.getBytes(StandardCharsets.US_ASCII));
    }

    private void words(int... values) {
        for (int value : values) {
            bytes(value, value >> 8);
        }
    }

    private void bytes(int... values) {
        for (int value : values) {
            out.write(value);
        }
    }

    private static long hundredths(Duration time) {
        return (time.toMillis() + 5) / 10;
    }
}
