package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.store.FileNames;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text of a journal: after its version, lines of fields between tabs. docs/architecture.md describes them. */
final class JournalLines {
    static final String MAGIC = "whirled-results ";
    static final String HEADER = MAGIC + "1\n";

    private static final String END = "end";

    private final LatestResults latest;
    private @Nullable Origin origin;
    private @Nullable OwningClass owner;
    private @Nullable TestResult test;
    private @Nullable Literal nextLiteral;

    private JournalLines(LatestResults latest) {
        this.latest = latest;
    }

    @SuppressWarnings("ReferenceEquality") // Results of one run share these objects, and equals is slow to start.
    static String of(Collection<TestResult> results) {
        StringBuilder text = new StringBuilder(128 * results.size());
        TestResult last = null;
        for (TestResult result : results) {
            if (last == null || last.origin() != result.origin()) {
                append(result.origin(), text);
            }
            if (last == null || last.owner() != result.owner()) {
                OwningClass owner = result.owner();
                append(text, "class", owner.name(), owner.location(), owner.members() == null ? "any" : "members");
                extend(text, owner.members() == null ? List.of() : owner.members());
            }
            append(
                    text,
                    result.dynamic() ? "dynamic" : "test",
                    result.method(),
                    result.id(),
                    result.stem(),
                    result.verdict().name());
            extend(text, result.traces());
            if (!result.failure().isEmpty()) {
                append(text, "failure", result.failure());
            }
            for (Check check : result.checks()) {
                if (check.literal() != null) {
                    append(text, "literal", check.literal().fields());
                }
                append(text, "check", check.path(), check.status().name(), check.actual(), check.golden());
                extend(text, check.notes());
            }
            last = result;
        }
        return text.append(END).append('\n').toString();
    }

    /** Returns the lines that tell of a new run of a test; with an empty method, of a class. */
    static String ofStart(Origin origin, String className, String method) {
        StringBuilder text = new StringBuilder();
        append(origin, text);
        append(text, "start", className, method);
        return text.append(END).append('\n').toString();
    }

    /** Reads what follows the version. What stands before a damaged line is lost, as that line may have replaced it. */
    static void read(BufferedReader in, LatestResults latest) throws IOException {
        JournalLines reader = new JournalLines(latest);
        String last = "";
        for (String line; (line = in.readLine()) != null; last = line) {
            try {
                reader.take(fields(line));
            } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
                latest.markDamaged();
                reader = new JournalLines(latest);
            }
        }
        if (!last.equals(END)) {
            latest.markDamaged();
        }
    }

    private void take(List<String> fields) {
        String kind = fields.get(0);
        Literal literal = nextLiteral;
        nextLiteral = null;
        if (!kind.equals("check") && !kind.equals("literal") && !kind.equals("failure") && test != null) {
            latest.add(test);
            test = null;
        }
        switch (kind) {
            case "run" ->
                origin = new Origin(
                        fields.get(1),
                        fields.get(2),
                        fields.get(3),
                        fields.get(4),
                        fields.get(5),
                        fields.get(6),
                        Long.parseLong(fields.get(7)));
            case "class" ->
                owner = new OwningClass(
                        fields.get(1), fields.get(2), fields.get(3).equals("any") ? null : rest(fields, 4));
            case "start" -> latest.start(needed(origin), fields.get(1), fields.get(2));
            case "test", "dynamic" ->
                test = new TestResult(
                        needed(origin),
                        needed(owner),
                        fields.get(1),
                        fields.get(2),
                        fields.get(3),
                        kind.equals("dynamic"),
                        Verdict.valueOf(fields.get(4)),
                        new ArrayList<>(1),
                        rest(fields, 5).stream().map(JournalLines::path).toList());
            case "check" ->
                needed(test)
                        .checks()
                        .add(new Check(
                                path(fields.get(1)),
                                Status.valueOf(fields.get(2)),
                                fields.get(3),
                                fields.get(4),
                                rest(fields, 5),
                                literal));
            case "failure" -> test = needed(test).withTraces(needed(test).traces(), fields.get(1));
            case "literal" -> nextLiteral = Literal.parse(rest(fields, 1));
            case END -> {}
            default -> throw new IllegalArgumentException(kind);
        }
    }

    private static String path(String path) {
        if (!FileNames.isGolden(path)) {
            throw new IllegalArgumentException(path);
        }
        return path;
    }

    private static <T> T needed(@Nullable T earlierLine) {
        if (earlierLine == null) {
            throw new IllegalArgumentException("A line is missing");
        }
        return earlierLine;
    }

    private static List<String> rest(List<String> fields, int from) {
        return List.copyOf(fields.subList(from, fields.size()));
    }

    private static void append(Origin origin, StringBuilder text) {
        append(
                text,
                "run",
                origin.build(),
                origin.task(),
                origin.jvm(),
                origin.module(),
                origin.screens(),
                origin.screensChecksum(),
                Long.toString(origin.started()));
    }

    private static void append(StringBuilder text, String kind, String... fields) {
        text.append(kind);
        for (String field : fields) {
            text.append('\t').append(escape(field));
        }
        text.append('\n');
    }

    /** Adds fields to the last line. */
    private static void extend(StringBuilder text, List<String> fields) {
        for (int i = 0; i < fields.size(); i++) {
            text.setCharAt(text.length() - 1, '\t');
            text.append(escape(fields.get(i))).append('\n');
        }
    }

    static List<String> fields(String line) {
        return Stream.of(line.split("\t", -1)).map(JournalLines::unescape).toList();
    }

    static String escape(String field) {
        return field.indexOf('%') < 0 && field.indexOf('\t') < 0 && field.indexOf('\n') < 0 && field.indexOf('\r') < 0
                ? field
                : field.replace("%", "%25")
                        .replace("\t", "%09")
                        .replace("\n", "%0A")
                        .replace("\r", "%0D");
    }

    private static String unescape(String field) {
        return field.replace("%0D", "\r")
                .replace("%0A", "\n")
                .replace("%09", "\t")
                .replace("%25", "%");
    }
}
