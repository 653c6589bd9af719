package dev.whirled.snapshot.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the sections of a snapshot that is text. */
final class SectionReader {
    private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
    private static final Pattern HEADING = Pattern.compile("(exit|stdout|stderr|(?:file|no file|run) " + QUOTED + ")"
            + "(?: (-?\\d{1,10}|\\d{1,18} bytes sha256 \\p{XDigit}{64}|link " + QUOTED + "))?");

    private SectionReader() {}

    /** Tells whether a literal that starts with this line is text, and no screen. */
    static boolean startsText(String line) {
        return line.startsWith("exit ") || line.startsWith("run \"");
    }

    /** Reads up to the end mark, or the end of a literal. */
    static List<Section> read(FrameLines lines) throws FrameFormatException {
        if (!startsText(lines.peek())) {
            throw lines.error(FrameReader.unexpected(lines, "the exit code, as in exit 0"));
        }
        List<Section> sections = new ArrayList<>();
        while (!lines.atEnd() && !lines.peek().equals(FrameWriter.END)) {
            Matcher heading = HEADING.matcher(lines.peek());
            if (!heading.matches()) {
                throw lines.error(FrameReader.unexpected(
                        lines, "a line between two |, or a heading such as stdout, stderr or file \"a.txt\""));
            }
            lines.advance();
            Section bare = new Section(heading.group(1), Objects.requireNonNullElse(heading.group(2), ""), "");
            String body = readBody(lines, !bare.isCommand());
            // A stream that printed nothing is left out when written.
            if (!body.isEmpty() || !bare.name().startsWith("std")) {
                sections.add(new Section(bare.name(), bare.value(), body));
            }
        }
        return sections;
    }

    /** Spells each line anew, since someone may have typed a tab where the writer puts an escape. */
    private static String readBody(FrameLines lines, boolean escaped) {
        StringBuilder body = new StringBuilder();
        for (; RowLines.isRow(lines.peek()); lines.advance()) {
            if (escaped) {
                String text = ExactText.unescape(Section.inside(lines.peek()));
                ExactText.escape(text, 0, text.length(), body.append('|'));
                body.append("|\n");
            } else {
                body.append(lines.peek()).append('\n');
            }
        }
        if (escaped && !body.isEmpty() && lines.skip(Section.NO_LINE_END)) {
            body.append(Section.NO_LINE_END).append('\n');
        }
        return body.toString();
    }
}
