package dev.whirled.snapshot.internal.inline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A place where a source says {@code inline(}.
 *
 * @param index how many such places come before it in the file
 * @param literal the argument, if that is one string and no more
 * @param onSnapshot whether the source shows that the method is Whirled's, and not another of that name
 * @param inLoopHeader whether it stands in a {@code for (...)}, whose code a compiler moves behind the body's
 * @param startsLambda whether it follows Java's {@code () -> snapshot.}
 * @param depth how many round brackets are open around it
 * @param block the index of the innermost brace that is open around it, among the tokens
 */
record SourceCall(
        int index,
        Token name,
        Token bracket,
        @Nullable Token literal,
        boolean onSnapshot,
        boolean inLoopHeader,
        boolean startsLambda,
        int depth,
        int block) {

    static List<SourceCall> among(List<Token> tokens) {
        Set<String> snapshots = snapshotNames(tokens);
        List<SourceCall> calls = new ArrayList<>();
        Deque<Boolean> brackets = new ArrayDeque<>();
        Deque<Integer> blocks = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is("(")) {
                brackets.push(says(tokens, i - 1, "for"));
            } else if (tokens.get(i).is(")")) {
                brackets.poll();
            } else if (tokens.get(i).is("{")) {
                blocks.push(i);
            } else if (tokens.get(i).is("}")) {
                blocks.poll();
            } else if (says(tokens, i, "inline", "(")) {
                int end = endOfLiteralCall(tokens, i + 2);
                int dot = says(tokens, end, "?") ? end + 1 : end;
                boolean checked = end > 0
                        && says(tokens, dot, ".")
                        && at(tokens, dot + 1).text().startsWith("verify");
                boolean received = says(tokens, i - 1, ".")
                        && snapshots.contains(at(tokens, i - 2).text());
                calls.add(new SourceCall(
                        calls.size(),
                        tokens.get(i),
                        tokens.get(i + 1),
                        end > 0 ? tokens.get(i + 2) : null,
                        checked || received,
                        brackets.contains(true),
                        says(tokens, i - 6, "(", ")", "-", ">")
                                && at(tokens, i - 7).kind() != Token.Kind.NAME,
                        brackets.size(),
                        Objects.requireNonNullElse(blocks.peek(), 0)));
            }
        }
        return calls;
    }

    /** Returns the index after the closing bracket if the argument is a literal, and otherwise 0. */
    private static int endOfLiteralCall(List<Token> tokens, int argument) {
        int next = argument + 1;
        // Kotlin's habits, which change no snapshot.
        next += says(tokens, next, ".", "trimIndent", "(", ")") ? 4 : 0;
        next += says(tokens, next, ",") ? 1 : 0;
        return at(tokens, argument).kind() == Token.Kind.STRING && says(tokens, next, ")") ? next + 1 : 0;
    }

    private static Set<String> snapshotNames(List<Token> tokens) {
        Set<String> names = new HashSet<>(Set.of("snapshot"));
        for (int i = 0; i < tokens.size(); i++) {
            if (says(tokens, i, ":", "Snapshot")) {
                names.add(at(tokens, i - 1).text());
            } else if (says(tokens, i, "Snapshot") && at(tokens, i + 1).kind() == Token.Kind.NAME) {
                names.add(tokens.get(i + 1).text());
            }
        }
        return names;
    }

    private static boolean says(List<Token> tokens, int start, String... code) {
        for (int i = 0; i < code.length; i++) {
            if (!at(tokens, start + i).is(code[i])) {
                return false;
            }
        }
        return true;
    }

    private static Token at(List<Token> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : Token.NONE;
    }
}
