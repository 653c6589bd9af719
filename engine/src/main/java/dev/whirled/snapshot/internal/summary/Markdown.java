package dev.whirled.snapshot.internal.summary;

import dev.whirled.snapshot.internal.format.Quoting;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts users' text into Markdown as code, the one place where GitHub makes no mention, link, emoji or markup of it. */
final class Markdown {
    private static final int LONGEST_SPAN = 600;
    private static final int LONGEST_LINE = 1_200;
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private Markdown() {}

    /** Returns a code span. It must not start a line, where three backticks could open a block. */
    static String span(String text) {
        String shown = oneLine(text, LONGEST_SPAN);
        // The shortest delimiter that will do, since GitHub takes none of more than 80 backticks.
        Set<Integer> taken = runs(shown).boxed().collect(Collectors.toSet());
        int length = 1;
        while (taken.contains(length)) {
            length++;
        }
        String space = taken.isEmpty() && !shown.isEmpty() && shown.equals(shown.strip()) ? "" : " ";
        return "`".repeat(length) + space + shown + space + "`".repeat(length);
    }

    /** Returns a fenced block, with a blank line after it. */
    static String block(String language, List<String> lines) {
        String text = lines.stream().map(line -> oneLine(line, LONGEST_LINE)).collect(Collectors.joining("\n"));
        String fence = "`".repeat(Math.max(2, runs(text).max().orElse(0)) + 1);
        return fence + language + "\n" + text + "\n" + fence + "\n\n";
    }

    private static IntStream runs(String text) {
        return BACKTICKS.matcher(text).results().mapToInt(run -> run.end() - run.start());
    }

    /** Spells out line ends and other control characters, and cuts what is too long. */
    private static String oneLine(String text, int longest) {
        int more = text.codePointCount(0, text.length()) - longest;
        return Quoting.spellControls(
                more > 0
                        ? text.substring(0, text.offsetByCodePoints(0, longest)) + "... (" + more + " more characters)"
                        : text);
    }
}
