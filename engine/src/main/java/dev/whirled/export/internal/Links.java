package dev.whirled.export.internal;

import dev.whirled.text.Style;
import java.util.Optional;
import java.util.regex.Pattern;

/** The links that a page may follow. Any other scheme could run a script or open a local file, and stays plain text. */
public final class Links {
    private static final Pattern SAFE = Pattern.compile("https?://|mailto:", Pattern.CASE_INSENSITIVE);

    private Links() {}

    /** Returns a style's link, escaped for an attribute, if it goes to http, https or mailto. */
    public static Optional<String> href(Style style) {
        return style.link().filter(target -> SAFE.matcher(target).lookingAt()).map(Typesetting::escape);
    }
}
