package dev.whirled.template.internal;

import dev.whirled.text.StyledText;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An element's settings in words, leaving out those that have their default. */
public final class Settings {
    private static final int LONGEST_QUOTE = 40;

    private final StringJoiner words = new StringJoiner(", ", ": ", "").setEmptyValue("");

    public void add(String name, @Nullable Object value, @Nullable Object unset) {
        if (value != null && !value.equals(unset)) {
            words.add(name + " " + value);
        }
    }

    public void flag(String name, boolean on) {
        if (on) {
            words.add(name);
        }
    }

    public void quote(String name, @Nullable CharSequence text) {
        if (text != null) {
            String plain = StyledText.of(text).toString().replace("\n", "\\n").replace("\t", "\\t");
            boolean cut = plain.codePointCount(0, plain.length()) > LONGEST_QUOTE;
            words.add(name + " \""
                    + (cut ? plain.substring(0, plain.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : plain) + "\"");
        }
    }

    @Override
    public String toString() {
        return words.toString();
    }
}
