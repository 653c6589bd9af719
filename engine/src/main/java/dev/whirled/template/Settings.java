package dev.whirled.template;

import dev.whirled.text.StyledText;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An element's settings in words, leaving out those that have their default. */
final class Settings {
    private static final int LONGEST_QUOTE = 40;

    private final StringJoiner words = new StringJoiner(", ", ": ", "").setEmptyValue("");

    static String of(Element element) {
        Settings settings = new Settings();
        element.describeSettings(settings);
        return settings.words.toString();
    }

    void add(String name, @Nullable Object value, @Nullable Object unset) {
        if (value != null && !value.equals(unset)) {
            words.add(name + " " + value);
        }
    }

    void flag(String name, boolean on) {
        if (on) {
            words.add(name);
        }
    }

    void quote(String name, @Nullable CharSequence text) {
        if (text != null) {
            String plain = StyledText.of(text).toString().replace("\n", "\\n").replace("\t", "\\t");
            boolean cut = plain.codePointCount(0, plain.length()) > LONGEST_QUOTE;
            words.add(name + " \""
                    + (cut ? plain.substring(0, plain.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : plain) + "\"");
        }
    }
}
