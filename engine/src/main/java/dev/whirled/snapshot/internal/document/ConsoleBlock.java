package dev.whirled.snapshot.internal.document;

import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A fenced block whose language is {@code console}.
 *
 * @param line the line of its opening fence, from 1
 * @param skipped whether its fence says {@code console skip}
 */
public record ConsoleBlock(int line, boolean skipped, List<Step> steps) {
    /**
     * A command with the lines below it.
     *
     * @param line the line that it starts on, from 1
     * @param command its text for the shell, without prompts
     * @param outputLine the line after its last
     * @param output the lines that say what it prints, without the empty ones that part it from the next
     */
    public record Step(int line, String command, int outputLine, List<String> output) {}

    static ConsoleBlock of(int line, boolean skipped, List<String> lines) {
        List<Step> steps = new ArrayList<>();
        for (int at = nextCommand(lines, 0), next; at < lines.size(); at = next) {
            int first = at;
            StringBuilder command = new StringBuilder(withoutPrompt(lines.get(at++)));
            for (; at < lines.size() && (hasPrompt(lines.get(at), '>') || endsInBackslash(lines.get(at - 1))); at++) {
                command.append('\n')
                        .append(hasPrompt(lines.get(at), '>') ? withoutPrompt(lines.get(at)) : lines.get(at));
            }
            next = nextCommand(lines, at);
            int end = next;
            while (end > at && lines.get(end - 1).isEmpty()) {
                end--;
            }
            steps.add(new Step(line + 1 + first, command.toString(), line + 1 + at, lines.subList(at, end)));
        }
        return new ConsoleBlock(line, skipped, steps);
    }

    static boolean hasPrompt(String line, char prompt) {
        return line.startsWith(prompt + " ") || line.equals(String.valueOf(prompt));
    }

    public List<String> commands() {
        return steps.stream().map(Step::command).toList();
    }

    /** Returns a block that has commands as a snapshot. */
    public Content content() {
        return content(steps.stream().map(Step::output).toList());
    }

    /** Returns the block as a snapshot, with other lines below each command. */
    public Content content(List<List<String>> outputs) {
        return Content.ofText(IntStream.range(0, steps.size())
                .mapToObj(i -> Section.command(steps.get(i).command, outputs.get(i)))
                .toList());
    }

    private static int nextCommand(List<String> lines, int from) {
        int at = from;
        while (at < lines.size() && !hasPrompt(lines.get(at), '$')) {
            at++;
        }
        return at;
    }

    private static String withoutPrompt(String line) {
        return line.substring(Math.min(2, line.length()));
    }

    /** Two backslashes are a literal one. */
    private static boolean endsInBackslash(String line) {
        return (line.length() - line.replaceFirst("\\\\+$", "").length()) % 2 == 1;
    }
}
