package dev.whirled.cli.internal.watch.model;

import java.util.OptionalInt;
import java.util.regex.Pattern;

/** What a variable, a field or an element holds. */
public sealed interface Value {
    Plain NULL = new Plain("null");
    /** An element that was not read. */
    Plain UNREAD = new Plain("…");

    /** A value that never changes, spelled as in Java: a primitive, its box, a string, an enum constant or null. */
    record Plain(String text) implements Value {
        private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,9}");
        private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+(E-?[0-9]+)?)?");

        public boolean isNumber() {
            return NUMBER.matcher(text).matches();
        }

        public boolean isString() {
            return text.startsWith("\"");
        }

        /** Returns the value if it is a whole number that could be an index. */
        public OptionalInt index() {
            return WHOLE.matcher(text).matches() ? OptionalInt.of(Integer.parseInt(text)) : OptionalInt.empty();
        }
    }

    /** An object, by a number that tells it from others and is never shown. */
    record Reference(long id) implements Value {}
}
