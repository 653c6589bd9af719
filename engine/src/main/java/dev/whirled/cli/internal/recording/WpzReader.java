package dev.whirled.cli.internal.recording;

import dev.whirled.emulator.Emulator;
import dev.whirled.export.internal.ScreenText;
import dev.whirled.player.internal.Size;
import dev.whirled.text.StyledText;
import java.io.ByteArrayOutputStream;
import java.util.Base64;

/**
 * Reads the recordings of the Ruby gem whirled_peas: a version, a number of frames, and for each frame its seconds, a
 * number of lines, and so many lines of Base64.
 */
final class WpzReader implements Recording.Format {
    private final RecordingLines lines;
    private final Size fallback;
    private final int frames;

    WpzReader(String version, RecordingLines lines, Size fallback) {
        this.lines = lines;
        this.fallback = fallback;
        if (!version.equals("1")) {
            throw lines.error("gives version " + version + " of the .wpz format, and only version 1 is known");
        }
        frames = count("frames");
    }

    /** The file stores no size, but the gem paints the whole screen in its first frame. This reads that frame. */
    @Override
    public Size size() {
        Emulator canvas = new Emulator(OutputFrames.LARGEST.width(), OutputFrames.LARGEST.height());
        if (frames > 0) {
            seconds();
            byte[] first = output();
            canvas.write(first, 0, first.length);
        }
        StyledText painted = ScreenText.of(canvas.screen());
        return Size.within(
                Math.max(fallback.width(), painted.width()),
                Math.max(fallback.height(), painted.lines().size()));
    }

    @Override
    public void play(OutputFrames outputFrames) {
        for (int frame = 0; frame < frames; frame++) {
            double seconds = seconds();
            outputFrames.write(output());
            outputFrames.pause(seconds);
        }
        if (lines.next() != null) {
            throw lines.error("comes after the last of its " + frames + " frames");
        }
    }

    private double seconds() {
        String line = next();
        if (!line.matches("[0-9]{1,20}(\\.[0-9]{1,30})?([eE][-+]?[0-9]{1,2})?")) {
            throw lines.error("is not a frame's duration in seconds");
        }
        return Double.parseDouble(line);
    }

    private byte[] output() {
        StringBuilder encoded = new StringBuilder();
        for (int left = count("lines"); left > 0; left--) {
            if (encoded.append(next()).length() > RecordingLines.LONGEST) {
                throw lines.error("makes a frame larger than " + (RecordingLines.LONGEST >> 20) + " MB");
            }
        }
        try {
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            for (byte b : Base64.getDecoder().decode(encoded.toString())) {
                // The gem wrote to a terminal, whose driver would have added the carriage return.
                if (b == '\n') {
                    output.write('\r');
                }
                output.write(b);
            }
            return output.toByteArray();
        } catch (IllegalArgumentException e) {
            throw lines.error("ends a frame that is not Base64");
        }
    }

    private int count(String what) {
        String line = next();
        if (!line.matches("[0-9]{1,9}")) {
            throw lines.error("is not a number of " + what);
        }
        return Integer.parseInt(line);
    }

    private String next() {
        String line = lines.next();
        if (line == null) {
            throw lines.cutOff();
        }
        return line;
    }
}
