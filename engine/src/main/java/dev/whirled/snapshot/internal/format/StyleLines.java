package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.internal.Cells;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.internal.style.PackedStyle;
import dev.whirled.text.internal.style.StyleWords;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the lines that give a screen's styles, such as {@code 2:2-12 green underline "Hello, peas"}. */
final class StyleLines {
    private static final Pattern BACKGROUND = Pattern.compile("background ([#\\w]{1,20})");
    private static final Pattern RUN =
            Pattern.compile("(\\d{1,6}):(\\d{1,6})(?:-(\\d{1,6}))? ([#\\w ]{1,200}) (\".*\")");
    private static final Pattern TARGET = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)++)\" +\".*\"");

    private final FrameLines lines;
    private final Cells cells;
    private final int version;
    private long base;
    /** The number of the cell after the last line's. */
    private long done;

    private StyleLines(FrameLines lines, Cells cells, int version) {
        this.lines = lines;
        this.cells = cells;
        this.version = version;
    }

    /** Applies all lines up to the next frame or the end. */
    static void read(FrameLines lines, Cells cells, int version) throws FrameFormatException {
        StyleLines reader = new StyleLines(lines, cells, version);
        reader.readBackground();
        while (!lines.atEnd()
                && !lines.peek().startsWith("frame ")
                && !lines.peek().equals(FrameWriter.END)
                && ProgramState.parse(lines.peek()) == null) {
            reader.readRun();
            lines.advance();
        }
    }

    private void readBackground() {
        Matcher line = BACKGROUND.matcher(lines.peek());
        if (line.matches()) {
            base = PackedStyle.withBackground(0, PackedStyle.code(Color.parse(line.group(1))));
            for (int y = 0; y < cells.height(); y++) {
                cells.row(y).restyle(0, cells.width(), base);
            }
            lines.advance();
        }
    }

    private void readRun() throws FrameFormatException {
        Matcher run = RUN.matcher(lines.peek());
        if (!run.matches()) {
            throw lines.error(FrameReader.unexpected(lines, "a style line such as 2:3-6 green bold \"peas\""));
        }
        int y = Integer.parseInt(run.group(1)) - 1;
        int from = Integer.parseInt(run.group(2)) - 1;
        int to = run.group(3) == null ? from + 1 : Integer.parseInt(run.group(3));
        if (!cells.contains(from, y) || to <= from || to > cells.width()) {
            throw lines.error("these columns are outside the " + cells.width() + "x" + cells.height() + " screen");
        } else if ((long) y * cells.width() + from < done) {
            throw lines.error("this style line overlaps the one before or is out of order, as after a bad merge");
        } else if (cells.row(y).width(from) == 0 || cells.row(y).width(to - 1) == 2) {
            throw lines.error("these columns hold half of a wide character");
        }
        Style style = parse(run.group(4), run.group(5));
        long packed = PackedStyle.pack(style);
        if (version == 1 && ((packed & VersionOne.UNKNOWN_ATTRIBUTES) != 0 || PackedStyle.extras(style) != null)) {
            throw lines.error("version 1 has no links, overlines, or kinds and colours of underline");
        }
        cells.row(y).restyle(from, to, packed);
        cells.row(y).decorate(from, to, PackedStyle.extras(style));
        done = (long) y * cells.width() + to;
    }

    private Style parse(String words, String quoted) throws FrameFormatException {
        Style style = PackedStyle.unpack(base);
        for (String word : words.strip().split(" +", -1)) {
            Style named = StyleWords.parse(word);
            if (named != null) {
                style = style.layer(named);
            } else if (word.equals("link")) {
                style = style.link(target(quoted));
            } else if (word.startsWith("on_")) {
                style = style.background(Color.parse(word.substring("on_".length())));
            } else {
                style = style.color(Color.parse(word));
            }
        }
        return style;
    }

    private String target(String quoted) throws FrameFormatException {
        Matcher target = TARGET.matcher(quoted);
        if (!target.matches()) {
            throw lines.error(FrameReader.unexpected(lines, "a link such as 2:3-6 link \"mailto:a@b.org\" \"peas\""));
        }
        return Quoting.unescape(target.group(1));
    }
}
