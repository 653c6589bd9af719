package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.internal.Cells;
import dev.whirled.text.internal.EscapeSequences;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a {@code .frame} file of version 1, 2 or 3, or one of the Ruby gem's. */
public final class FrameReader {
    private static final Pattern VERSION = Pattern.compile("whirled-frame (\\d+)\\b.*");
    private static final Pattern HEADER =
            Pattern.compile("whirled-frame ([123]) (\\d{1,9})x(\\d{1,9})(?: (\\d{1,9}) frames?)?");
    private static final Pattern FRAME = Pattern.compile("frame \"(.*)\" (\\d{1,15}(?:\\.\\d{1,3})?)ms");
    private static final Pattern CONFLICT = Pattern.compile("(?:<{7}|>{7})(?: .*)?|={7}");

    private FrameReader() {}

    /** Returns a file's bytes, stopping just past the limit. */
    public static byte[] load(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(Limits.MAX_FILE_BYTES + 1);
        }
    }

    /** Reads a file. The size is for the gem's files, which have none of their own. */
    public static Content read(byte[] bytes, int gemWidth, int gemHeight) throws FrameFormatException {
        FrameFormatException cutOff = survey(bytes);
        String text = Decoding.decode(bytes, true);
        if (!text.isEmpty() && text.charAt(0) == EscapeSequences.ESC) {
            return Content.of(GemFrames.read(text, gemWidth, gemHeight)).heldBy(0);
        } else if (cutOff != null) {
            throw cutOff;
        }
        FrameLines lines = new FrameLines(text);
        try {
            return read(lines);
        } catch (IllegalArgumentException e) {
            throw lines.error(String.valueOf(e.getMessage()));
        }
    }

    /**
     * Reads what {@link FrameWriter#body} wrote, at the smallest size that holds its rows and the places that it names.
     * Rows may be short, or missing at the bottom.
     */
    public static Content body(String text) throws FrameFormatException {
        FrameLines lines = FrameLines.ofLiteral(text);
        boolean isText = SectionReader.startsText(lines.peek());
        try {
            Content content = isText
                    ? Content.ofText(SectionReader.read(lines))
                    : Content.of(ScreenReader.readUnsized(lines, text), readProgram(lines));
            if (!lines.atEnd()) {
                throw lines.error(unexpected(lines, "the end of the literal"));
            }
            return content;
        } catch (FrameFormatException e) {
            // Most likely it is the bare text of a screen, and no style line was meant.
            throw isText || text.lines().anyMatch(line -> RowLines.isRow(line.strip()))
                    ? e
                    : lines.error(unexpected(lines, "rows between bars, as in |peas|, and then style lines"));
        } catch (IllegalArgumentException e) {
            throw lines.error(String.valueOf(e.getMessage()));
        }
    }

    /**
     * Throws what outranks any other fault. A newer version comes first, also on either side of a conflict. Returns the
     * fault of a file that lacks its end mark, which outranks all but a wrong encoding.
     */
    private static @Nullable FrameFormatException survey(byte[] bytes) throws FrameFormatException {
        int conflict = 0;
        FrameLines lines = new FrameLines(Decoding.decode(bytes, false));
        boolean lacksEnd = lines.peek().startsWith(FrameWriter.MAGIC + Content.VERSION)
                || lines.peek().startsWith(FrameWriter.MAGIC + Content.NEWEST_VERSION);
        for (; !lines.atEnd(); lines.advance()) {
            lacksEnd &= !lines.peek().equals(FrameWriter.END);
            Matcher version = VERSION.matcher(lines.peek());
            if (version.matches() && !version.group(1).matches("0*[0123]")) {
                throw new FrameFormatException(
                        lines.number(),
                        "the file has the newer format version " + abbreviate(version.group(1))
                                + ", and this Whirled reads versions up to " + Content.NEWEST_VERSION
                                + ". Upgrade whirled-junit and whirled-maven-plugin",
                        true);
            }
            conflict = conflict == 0 && CONFLICT.matcher(lines.peek()).matches() ? lines.number() : conflict;
        }
        if (bytes.length > Limits.MAX_FILE_BYTES) {
            throw new FrameFormatException(
                    1, "the file is larger than the limit of " + (Limits.MAX_FILE_BYTES >> 20) + " MB");
        } else if (conflict > 0) {
            throw new FrameFormatException(conflict, "this is a merge-conflict marker: the merge was not finished");
        }
        return lacksEnd ? lines.error("the file is cut off: its last line should be " + FrameWriter.END) : null;
    }

    private static Content read(FrameLines lines) throws FrameFormatException {
        if (lines.skip(FrameWriter.MAGIC + Content.NEWEST_VERSION + " " + FrameWriter.COMMAND)) {
            Content text = Content.ofText(SectionReader.read(lines));
            readEnd(lines, Content.NEWEST_VERSION);
            return text;
        }
        Matcher header = HEADER.matcher(lines.peek());
        if (!header.matches()) {
            throw lines.error(
                    lines.atEnd()
                            ? "the file is empty, or cut off before its first line"
                            : unexpected(lines, "a first line such as whirled-frame 2 80x24"));
        }
        int version = Integer.parseInt(header.group(1));
        int width = Integer.parseInt(header.group(2));
        int height = Integer.parseInt(header.group(3));
        Cells.checkSize(width, height);
        List<Shot> shots;
        if (header.group(4) == null) {
            lines.advance();
            shots = List.of(new Shot("", 0, ScreenReader.read(lines, width, height, version)));
        } else {
            shots = readSequence(lines, width, height, version, Integer.parseInt(header.group(4)));
        }
        ProgramState program = version == Content.NEWEST_VERSION && header.group(4) == null ? readProgram(lines) : null;
        if (version == Content.NEWEST_VERSION && program == null) {
            throw lines.error(unexpected(lines, "how the program stood, as in exit 0 or running"));
        }
        readEnd(lines, version);
        return program == null
                ? new Content(shots, header.group(4) != null, version)
                : Content.of(shots.get(0).screen(), program);
    }

    private static @Nullable ProgramState readProgram(FrameLines lines) {
        ProgramState program = ProgramState.parse(lines.peek());
        if (program != null) {
            lines.advance();
        }
        return program;
    }

    private static void readEnd(FrameLines lines, int version) throws FrameFormatException {
        if ((version > 1 && !lines.skip(FrameWriter.END)) || !lines.atEnd()) {
            throw lines.error(unexpected(lines, "the end of the file"));
        }
    }

    private static List<Shot> readSequence(FrameLines lines, int width, int height, int version, int count)
            throws FrameFormatException {
        if (count < 1 || count > Limits.framesOf(width, height)) {
            throw lines.error(
                    "a sequence of this size has 1 to " + Limits.framesOf(width, height) + " frames, not " + count);
        }
        lines.advance();
        List<Shot> shots = new ArrayList<>();
        while (shots.size() < count) {
            Matcher frame = FRAME.matcher(lines.peek());
            if (!frame.matches()) {
                throw lines.error(
                        unexpected(lines, "the name and duration of frame " + (shots.size() + 1) + " of " + count));
            }
            String name = Quoting.unescape(frame.group(1));
            long microseconds = new BigDecimal(frame.group(2)).movePointRight(3).longValueExact();
            lines.advance();
            shots.add(new Shot(name, microseconds, ScreenReader.read(lines, width, height, version)));
        }
        return shots;
    }

    static String unexpected(FrameLines lines, String expected) {
        if (lines.atEnd()) {
            return "the file is cut off: expected " + expected;
        }
        return "expected " + expected + ", found " + Quoting.quote(abbreviate(lines.peek()))
                + (lines.mayBeCutOff() ? "; the file may be cut off" : "");
    }

    private static String abbreviate(String text) {
        return text.length() > 60 ? text.substring(0, 60) + "..." : text;
    }
}
