package dev.whirled.snapshot.internal.document;

import dev.whirled.snapshot.internal.format.ExactText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One line of a block, as a pattern for one line of output. */
final class OutputLine {
    static final String ANY_LINES = "...";
    static final String ANY_TEXT = "[..]";
    static final String EMPTY = "[empty line]";
    static final String NO_LINE_END = "[no line end]";
    static final Pattern EXIT = Pattern.compile("\\[exit (\\d{1,10})]");

    private static final String ESCAPED = " (escaped)";
    private static final Pattern WILDCARD = Pattern.compile("\\[\\.\\.]");
    private static final Pattern ESCAPE_OR_WILDCARD =
            Pattern.compile("\\\\(?:x\\p{XDigit}{2}|u\\p{XDigit}{4}|[tre\\p{Punct}])|\\[\\.\\.]");

    /** What would be read as a command, a fence or one of the marks. Markdown may drop a line of blanks. */
    private static final Pattern MISREAD = Pattern.compile("(?s)\\$( .*)?|\\s*(```.*|~{3,}\\s*)|\\s+|\\.\\.\\."
            + "|\\[(exit \\d+|empty line|no line end)]|.* \\(escaped\\)");

    private static final Pattern LAST_WORD = Pattern.compile("\\S*\\s*$");
    private static final Pattern FIRST_WORD = Pattern.compile("^\\s*\\S*");

    final String written;

    /** The texts between its wildcards. */
    private final List<String> parts = new ArrayList<>();

    OutputLine(String written) {
        this.written = written;
        boolean escaped = written.endsWith(ESCAPED);
        String text =
                written.equals(EMPTY) ? "" : written.substring(0, written.length() - (escaped ? ESCAPED.length() : 0));
        StringBuilder part = new StringBuilder();
        int done = 0;
        for (Matcher mark = (escaped ? ESCAPE_OR_WILDCARD : WILDCARD).matcher(text); mark.find(); done = mark.end()) {
            part.append(text, done, mark.start());
            if (mark.group().equals(ANY_TEXT)) {
                parts.add(part.toString());
                part.setLength(0);
            } else {
                char kind = mark.group().charAt(1);
                part.append(Character.isLetter(kind) ? ExactText.unescape(mark.group()) : String.valueOf(kind));
            }
        }
        parts.add(part.append(text, done, text.length()).toString());
    }

    /** Returns the line that matches just this output. */
    static String spell(String line) {
        return spell(List.of(line), false);
    }

    /** Returns a line that may stand straight below a command, where a prompt would continue the command. */
    static String asFirst(String written) {
        return ConsoleBlock.hasPrompt(written, '>') ? spell(new OutputLine(written).parts, true) : written;
    }

    /** Tells whether a line has only characters that can be seen. */
    static boolean isPlain(String line) {
        return line.codePoints().allMatch(c -> c == '\t' || ExactText.isVisible(c));
    }

    boolean isAnyLines() {
        return written.equals(ANY_LINES);
    }

    boolean matches(String line) {
        if (parts.size() == 1) {
            return line.equals(parts.get(0));
        }
        int at = line.startsWith(parts.get(0)) ? parts.get(0).length() : -1;
        for (int i = 1; i < parts.size() - 1 && at >= 0; i++) {
            int found = line.indexOf(parts.get(i), at);
            at = found < 0 ? -1 : found + parts.get(i).length();
        }
        String last = parts.get(parts.size() - 1);
        return at >= 0 && at + last.length() <= line.length() && line.endsWith(last);
    }

    /** Spells output that has taken this line's place. Each wildcard stays if the words on both its sides are still there. */
    String changedTo(String line) {
        List<String> kept = new ArrayList<>();
        int done = 0;
        for (int i = 1; i < parts.size(); i++) {
            String left = found(LAST_WORD, parts.get(i - 1));
            String right = found(FIRST_WORD, parts.get(i));
            int start = left.isEmpty() && i > 1 ? -1 : line.indexOf(left, done);
            int end = start < 0 || (left + right).isBlank()
                    ? -1
                    : right.isEmpty() && i == parts.size() - 1
                            ? line.length()
                            : line.indexOf(right, start + left.length());
            if (end >= 0) {
                kept.add(line.substring(done, start + left.length()));
                done = end;
            }
        }
        kept.add(line.substring(done));
        return spell(kept, false);
    }

    private static String found(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst().orElseThrow().group();
    }

    private static String spell(List<String> parts, boolean prompt) {
        String plain = String.join(ANY_TEXT, parts);
        boolean misread = prompt || MISREAD.matcher(plain).matches();
        if (!misread && isPlain(plain) && parts.stream().noneMatch(part -> part.contains(ANY_TEXT))) {
            return plain;
        }
        String escaped = parts.stream()
                .map(part -> ExactText.escape(part).replace(ANY_TEXT, "\\" + ANY_TEXT))
                .collect(Collectors.joining(ANY_TEXT));
        return escaped.replaceFirst("^( *)([$>`~])", "$1\\\\$2") + ESCAPED;
    }
}
