package dev.whirled.snapshot.internal.inline;

import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.FileNames;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A test's source with its calls of {@code inline}. It is immutable. */
final class SourceFile {
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
    private static final String QUOTES = "\"\"\"";

    private final String text;
    private final Charset charset;
    private final Syntax syntax;
    private final List<Token> tokens;
    private final List<SourceCall> calls;
    private final int[] lineStarts;

    SourceFile(String text, Charset charset, Syntax syntax) {
        this.text = text;
        this.charset = charset;
        this.syntax = syntax;
        tokens = syntax.tokens(text);
        calls = SourceCall.among(tokens);
        lineStarts = IntStream.concat(
                        IntStream.of(0), LINE_END.matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    static SourceFile read(Path module, Path file) throws InlineRefusal {
        String name = String.valueOf(file.getFileName());
        Syntax syntax = Syntax.of(name);
        try {
            byte[] bytes = Files.readAllBytes(file);
            Charset charset = SourceEncoding.of(bytes, syntax, module);
            if (syntax instanceof KotlinSyntax && !SourceEncoding.isUnicode(charset)) {
                throw new InlineRefusal(name + " is not UTF-8, which Kotlin expects. Save it as UTF-8");
            }
            return new SourceFile(new String(bytes, charset), charset, syntax);
        } catch (IOException e) {
            throw new InlineRefusal(name + " cannot be read: " + AtomicFiles.cause(e));
        }
    }

    byte[] bytes() {
        return text.getBytes(charset);
    }

    List<SourceCall> calls() {
        return calls;
    }

    /** Returns the calls that a stack frame may give this line. Compilers take the name's or the bracket's. */
    List<SourceCall> callsOn(int line) {
        return calls.stream()
                .filter(call -> lineOf(call.name().start()) == line
                        || lineOf(call.bracket().start()) == line)
                .toList();
    }

    /** Tells whether the code of some calls is in their order. Kotlin puts a lambda's wherever an inline function runs it. */
    boolean keepsOrderOf(List<SourceCall> some) {
        return some.stream().noneMatch(SourceCall::inLoopHeader)
                && (syntax instanceof JavaSyntax
                        || some.stream().map(SourceCall::block).distinct().count() == 1);
    }

    /** Returns the name of the package that the file declares, which is empty if it declares none. */
    String packageName() {
        StringBuilder name = new StringBuilder();
        int at = 0;
        while (at < tokens.size() && !tokens.get(at).is("package")) {
            at++;
        }
        for (boolean more = true; more && at + 1 < tokens.size(); at += 2) {
            more = at + 2 < tokens.size() && tokens.get(at + 2).is(".");
            name.append(tokens.get(at + 1).text()).append(more ? "." : "");
        }
        return name.toString();
    }

    /**
     * Returns a checksum of all but the literals and the kind of line end. So approving one literal does not outdate
     * the others, and results from Windows fit a checkout elsewhere.
     */
    String checksum() {
        String rest = TextEdit.apply(
                text,
                calls.stream()
                        .map(SourceCall::literal)
                        .filter(Objects::nonNull)
                        .map(literal -> new TextEdit(literal.start(), literal.end(), ""))
                        .toList());
        return FileNames.checksum(LINE_END.matcher(rest).replaceAll("\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Returns this source with another value in a call's literal. */
    SourceFile with(SourceCall call, String value) {
        Token old = Objects.requireNonNull(call.literal());
        String lineEnd = lineEndAt(lineOf(old.start()));
        String indent = indentFor(old);
        StringBuilder literal = new StringBuilder(QUOTES).append(lineEnd);
        value.lines()
                .map(line -> line.isEmpty() ? "" : indent + syntax.escape(line, SourceEncoding.isUnicode(charset)))
                .forEach(line -> literal.append(line).append(lineEnd));
        literal.append(indent).append(QUOTES);
        TextEdit edit = new TextEdit(old.start(), old.end(), value.isEmpty() ? "\"\"" : literal.toString());
        return new SourceFile(TextEdit.apply(text, List.of(edit)), charset, syntax);
    }

    /** A literal of several lines keeps its indentation. A new one gets that of a continued line, as formatters do. */
    private String indentFor(Token literal) {
        int first = lineOf(literal.start());
        for (int line = first + 1; line <= lineOf(literal.end() - 1); line++) {
            int start = lineStarts[line - 1];
            String indent = indentAt(start);
            if ("\r\n".indexOf(text.charAt(start + indent.length())) < 0) {
                return indent;
            }
        }
        String indent = indentAt(lineStarts[first - 1]);
        if (lineStarts[first - 1] + indent.length() == literal.start()) {
            return indent;
        }
        String step = indent.startsWith("\t") ? "\t" : " ".repeat(indentStep());
        return indent + step.repeat(syntax instanceof KotlinSyntax ? 1 : 2);
    }

    /** Returns 2 for a file whose code is indented by twos, and otherwise 4. */
    private int indentStep() {
        boolean byTwos = tokens.stream()
                .anyMatch(token -> token.start() == lineStarts[lineOf(token.start()) - 1] + 2
                        && text.startsWith("  ", token.start() - 2));
        return byTwos ? 2 : 4;
    }

    private String indentAt(int lineStart) {
        int end = lineStart;
        while (text.startsWith(" ", end) || text.startsWith("\t", end)) {
            end++;
        }
        return text.substring(lineStart, end);
    }

    /** Returns what ends a line, or for the last one what ends the line before. */
    private String lineEndAt(int line) {
        int next = lineStarts[Math.min(line, lineStarts.length - 1)];
        return next == 0 ? "\n" : text.startsWith("\r\n", next - 2) ? "\r\n" : text.substring(next - 1, next);
    }

    private int lineOf(int index) {
        int found = Arrays.binarySearch(lineStarts, index);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
