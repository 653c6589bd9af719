package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.EmulationDetails;
import dev.whirled.screen.internal.Legend;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.Utf8Buffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes the one spelling that a screen or a sequence has. */
public final class FrameWriter {
    static final String MAGIC = "whirled-frame ";
    static final String COMMAND = "command";
    static final String END = "end";
    static final String CODE_POINT_WIDTHS = "widths code-point";
    /** A zero-width space. It stands between two cells that would otherwise be read as one. */
    static final char CELL_BREAK = '\u200b';

    private FrameWriter() {}

    /** Writes version 2, or 3 for content that needs it, whichever it was read from. */
    public static byte[] write(Content content) {
        if (content.isText()) {
            byte[] bytes = (MAGIC + Content.NEWEST_VERSION + " " + COMMAND + "\n" + body(content) + END + "\n")
                    .getBytes(StandardCharsets.UTF_8);
            Limits.checkText(bytes.length, 0);
            return bytes;
        }
        Utf8Buffer out =
                new Utf8Buffer((content.first().width() + 32) * (content.first().height() + 2));
        out.ascii(MAGIC)
                .number(content.program() == null ? Content.VERSION : Content.NEWEST_VERSION)
                .ascii(' ')
                .ascii(content.shape())
                .ascii('\n');
        for (Shot shot : content.shots()) {
            if (content.sequence()) {
                out.ascii("\nframe ")
                        .text(shot.quotedName())
                        .ascii(' ')
                        .ascii(shot.durationText())
                        .ascii('\n');
            }
            appendScreen(shot.screen(), content.program(), out);
        }
        checkSize(out.ascii(END).ascii('\n').size());
        return out.toByteArray();
    }

    /**
     * Tells, without reading it, that a file is the version 1 spelling of what {@link #write} gave. That lacks only the
     * end mark. A false answer says nothing.
     */
    public static boolean isVersionOneOf(byte[] written, byte[] file) {
        int digit = MAGIC.length();
        return file.length == written.length - END.length() - 1
                && written[digit] == '2'
                && file[digit] == '1'
                && Arrays.equals(file, 0, digit, written, 0, digit)
                && Arrays.equals(file, digit + 1, file.length, written, digit + 1, file.length);
    }

    public static String text(Content content) {
        return new String(write(content), StandardCharsets.UTF_8);
    }

    /** Returns a screen's rows and the lines below them, as they stand in a file. */
    public static String body(Screen screen) {
        Utf8Buffer out = new Utf8Buffer();
        appendScreen(screen, null, out);
        return out.toString();
    }

    /** Returns the lines between the first and the last of a file that holds text or one screen. */
    public static String body(Content content) {
        if (content.isText()) {
            StringJoiner body = new StringJoiner("");
            content.sections()
                    .forEach(section -> body.add(section.heading()).add("\n").add(section.body()));
            return body.toString();
        }
        Utf8Buffer out = new Utf8Buffer();
        appendScreen(content.first(), content.program(), out);
        return out.toString();
    }

    /** Returns the columns that a file's rule gives a cell. */
    static int widthOf(CharSequence text, int start, int end, boolean codePointWidths) {
        return codePointWidths
                ? Graphemes.wcwidth(Character.codePointAt(text, start))
                : Graphemes.cellWidth(text, start, end);
    }

    private static void checkSize(int size) {
        if (size > Limits.MAX_FILE_BYTES) {
            throw new IllegalArgumentException("This snapshot needs a file of more than "
                    + (Limits.MAX_FILE_BYTES >> 20) + " MB. Use a smaller screen, crop it, or keep fewer frames.");
        }
    }

    private static void appendScreen(Screen screen, @Nullable ProgramState program, Utf8Buffer out) {
        Cells cells = ScreenAccess.cellsOf(screen);
        EmulationDetails emulation = ScreenAccess.emulationOf(screen);
        boolean codePointWidths = emulation != null && emulation.codePointWidths();
        StringBuilder below = new StringBuilder(codePointWidths ? CODE_POINT_WIDTHS + "\n" : "");
        for (int y = 0; y < cells.height(); y++) {
            Row row = cells.row(y);
            if (!row.writeIfSimple(out.ascii('|'))) {
                out.text(textOf(row, y, codePointWidths, below));
            }
            checkSize(out.ascii('|').ascii('\n').size() + below.length());
        }
        if (!Legend.append(screen, below, Limits.MAX_FILE_BYTES)) {
            checkSize(Integer.MAX_VALUE);
        }
        if (program != null) {
            below.append(program).append('\n');
        }
        if (!below.isEmpty()) {
            out.ascii('\n').text(below);
        }
    }

    /** Returns a row's text, and adds a line below for each cell whose width is not the rule's. */
    private static StringBuilder textOf(Row row, int y, boolean codePointWidths, StringBuilder below) {
        StringBuilder out = new StringBuilder();
        int previous = -1;
        for (int x = 0; x < row.length(); x += row.width(x)) {
            boolean simple = Graphemes.isSimple(row.glyph(x));
            if (!simple
                    && previous >= 0
                    && Graphemes.joins(out, previous, out.length(), row.glyph(x) & Row.CODE_POINT)) {
                out.append(CELL_BREAK);
            }
            previous = out.length();
            row.appendText(x, x + 1, out);
            if (!simple && widthOf(out, previous, out.length(), codePointWidths) != row.width(x)) {
                below.append("cell ").append(y + 1).append(':').append(x + 1);
                below.append(" width ").append(row.width(x)).append('\n');
            }
        }
        return out;
    }
}
