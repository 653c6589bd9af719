package dev.whirled.cli.internal.recording;

import dev.whirled.cli.internal.Json;
import dev.whirled.player.internal.Size;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads asciicast: version 2, whose times count from the start, and version 3, whose times are intervals. */
final class CastReader implements Recording.Format {
    private static final int MOST_VALUES_IN_A_LINE = 10_000;

    private final RecordingLines lines;
    private final boolean intervals;
    private final double longestPause;
    private final Size size;

    CastReader(String firstLine, RecordingLines lines) {
        this.lines = lines;
        Map<?, ?> header = !firstLine.equals("{") && parse(firstLine) instanceof Map<?, ?> map ? map : Map.of();
        intervals = Integer.valueOf(3).equals(header.get("version"));
        if (!intervals && !Integer.valueOf(2).equals(header.get("version"))) {
            throw lines.error("is not the header of an asciicast of version 2 or 3");
        }
        size = intervals && header.get("term") instanceof Map<?, ?> term
                ? size(term.get("cols") + "x" + term.get("rows"))
                : size(header.get("width") + "x" + header.get("height"));
        longestPause = header.get("idle_time_limit") instanceof Number limit && limit.doubleValue() > 0
                ? limit.doubleValue()
                : Double.MAX_VALUE;
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public Size largestSize() {
        Size largest = size;
        try {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!line.startsWith("#")
                        && line.contains("\"r\"")
                        && parse(line) instanceof List<?> event
                        && event.size() == 3
                        && "r".equals(event.get(1))) {
                    Size next = size(String.valueOf(event.get(2)));
                    largest = new Size(
                            Math.max(largest.width(), next.width()), Math.max(largest.height(), next.height()));
                }
            }
        } catch (RecordingException damage) {
            return largest; // Playing stops there too, and reports it.
        }
        return largest;
    }

    @Override
    public void play(OutputFrames outputFrames) {
        double clock = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.startsWith("#")) {
                continue;
            }
            if (!(parse(line) instanceof List<?> event
                    && event.size() == 3
                    && event.get(0) instanceof Number time
                    && Double.isFinite(time.doubleValue())
                    && event.get(1) instanceof String code)) {
                throw lines.error("is not an event of the form [time, code, data]");
            }
            outputFrames.pause(Math.min(longestPause, intervals ? time.doubleValue() : time.doubleValue() - clock));
            clock = Math.max(clock, time.doubleValue());
            if (code.equals("r")) {
                outputFrames.resize(size(String.valueOf(event.get(2))));
            } else if (code.equals("m") && event.get(2) instanceof String label) {
                outputFrames.mark(label);
            } else if (code.equals("o")) {
                if (!(event.get(2) instanceof String output)) {
                    throw lines.error("has output that is not a string");
                }
                outputFrames.write(output.getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private @Nullable Object parse(String line) {
        try {
            return Json.read(line, MOST_VALUES_IN_A_LINE);
        } catch (IllegalArgumentException e) {
            throw String.valueOf(e.getMessage()).contains("end-of-input")
                    ? lines.cutOff()
                    : lines.error("is not JSON: " + e.getMessage());
        }
    }

    private Size size(String text) {
        if (text.matches("[1-9][0-9]{0,8}x[1-9][0-9]{0,8}")) {
            int width = Integer.parseInt(text.substring(0, text.indexOf('x')));
            int height = Integer.parseInt(text.substring(text.indexOf('x') + 1));
            if (width <= OutputFrames.LARGEST.width() && height <= OutputFrames.LARGEST.height()) {
                return new Size(width, height);
            }
        }
        throw lines.error("must give a size from 1x1 to " + OutputFrames.LARGEST);
    }
}
