package dev.whirled.snapshot.internal.inline;

/**
 * A piece of source that is no comment and no white space.
 *
 * @param text a name, a symbol, or the value of a string
 * @param start its first character's index in the source
 * @param end the index after it
 */
record Token(Kind kind, String text, int start, int end) {
    enum Kind {
        NAME,
        /** A string whose value the source alone tells. */
        STRING,
        OTHER
    }

    static final Token NONE = new Token(Kind.OTHER, "", 0, 0);

    boolean is(String code) {
        return kind != Kind.STRING && text.equals(code);
    }
}
