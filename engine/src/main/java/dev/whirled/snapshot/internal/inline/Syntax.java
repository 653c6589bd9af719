package dev.whirled.snapshot.internal.inline;

import java.util.List;

/** As much of a language as it takes to find a string literal and to write one. */
sealed interface Syntax permits JavaSyntax, KotlinSyntax {
    static Syntax of(String file) throws InlineRefusal {
        if (file.endsWith(".java")) {
            return new JavaSyntax();
        } else if (file.endsWith(".kt")) {
            return new KotlinSyntax();
        }
        throw new InlineRefusal(
                file + " is neither Java nor Kotlin. Paste the screen into it, or check against a golden file");
    }

    /** Returns the index after a byte-order mark, if there is one. */
    static int start(String source) {
        return source.startsWith("\ufeff") ? 1 : 0;
    }

    /** Cuts a source into tokens. It takes any text, and is right about those that compile. */
    List<Token> tokens(String source);

    /** Returns a line as it must stand between triple quotes. Without {@code unicode}, the result is ASCII. */
    String escape(String line, boolean unicode);
}
