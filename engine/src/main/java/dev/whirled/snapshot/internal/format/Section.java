package dev.whirled.snapshot.internal.format;

import java.util.List;

/**
 * One part of a snapshot that is text: an exit code, a stream, a file, or a command of a document. All of it is spelled
 * as in a golden file. A text has one spelling, so equal sections mean equal bytes.
 *
 * @param name tells it from the other sections, such as {@code stdout} or {@code file "a.txt"}
 * @param value what follows the name in its heading, such as the exit code; often empty
 * @param body the lines below the heading, each with a line feed
 */
public record Section(String name, String value, String body) {
    public static final String EXIT = "exit";

    /** Follows a last line that has no line feed. */
    public static final String NO_LINE_END = "no line end";

    private static final String COMMAND = "run ";

    public static Section exit(int code) {
        return new Section(EXIT, Integer.toString(code), "");
    }

    /** Returns stdout or stderr. */
    public static Section stream(String name, String text) {
        return new Section(name, "", spell(text));
    }

    public static Section textFile(String path, String text) {
        return new Section(file(path), "", spell(text));
    }

    public static Section binaryFile(String path, long size, String sha256) {
        return new Section(file(path), size + " bytes sha256 " + sha256, "");
    }

    public static Section link(String path, String target) {
        return new Section(file(path), "link " + Quoting.quote(target), "");
    }

    /** Says that a pattern names no file, which is checked like any other fact. */
    public static Section noFile(String glob) {
        return new Section("no file " + Quoting.quote(glob), "", "");
    }

    /** Returns a command of a document, with the lines that stand below it there. */
    public static Section command(String command, List<String> lines) {
        StringBuilder body = new StringBuilder();
        lines.forEach(line -> body.append('|').append(line).append("|\n"));
        return new Section(COMMAND + Quoting.quote(command), "", body.toString());
    }

    /** Tells whether it is a command of a document. */
    public boolean isCommand() {
        return name.startsWith(COMMAND);
    }

    public String heading() {
        return value.isEmpty() ? name : name + " " + value;
    }

    public List<String> lines() {
        return body.lines().toList();
    }

    /** Returns a line of a body without its bars. */
    public static String inside(String line) {
        return line.startsWith("|") ? line.substring(1, line.length() - 1) : line;
    }

    private static String file(String path) {
        return "file " + Quoting.quote(path);
    }

    private static String spell(String text) {
        StringBuilder body = new StringBuilder(text.length() + text.length() / 16 + 16);
        for (int from = 0, to, count = 1; from < text.length(); from = to + 1, count++) {
            int feed = text.indexOf('\n', from);
            to = feed < 0 ? text.length() : feed;
            ExactText.escape(text, from, to, body.append('|'));
            body.append(feed < 0 ? "|\n" + NO_LINE_END + "\n" : "|\n");
            Limits.checkText(body.length(), count);
        }
        return body.toString();
    }
}
