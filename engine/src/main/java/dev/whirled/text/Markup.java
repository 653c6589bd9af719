package dev.whirled.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads BBCode-style markup as styled text.
 *
 * <pre>{@code
 * Markup.parse("[b]Sown:[/b] [green]" + Markup.quote(name) + "[/]");
 * }</pre>
 *
 * <p>A tag is {@code [b]}, {@code [i]}, {@code [u]}, {@code [s]}, {@code [color=C]}, {@code [background=C]} or names of
 * styles, as in {@code [red on_white]}. It lasts until {@code [/name]}, {@code [/]} or the end. {@code [[} is a
 * bracket, and brackets around anything else, such as {@code [1]}, are text.
 */
public final class Markup {
    private static final Pattern TOKEN = Pattern.compile("\\[\\[|\\[(/?)([^\\[\\]\n]*+)]");
    private static final Map<String, String> SHORT =
            Map.of("b", "bold", "i", "italic", "u", "underline", "s", "strikethrough");

    private final StyleNames names;
    private final List<Tag> open = new ArrayList<>();

    /** {@code inside} is the tag's own style laid over those of the tags around it. */
    private record Tag(String name, Style own, Style inside) {}

    private Markup(StyleNames names) {
        this.names = names;
    }

    /** Reads markup. A closing tag with no opening one, or an unknown colour, is an error. */
    public static StyledText parse(CharSequence markup) {
        return parse(markup, StyleNames.STANDARD);
    }

    /** Reads markup in which aliases are tags too. */
    public static StyledText parse(CharSequence markup, StyleNames names) {
        return new Markup(names).read(StyledText.of(markup));
    }

    /** Returns markup that shows a text as it is: its brackets open no tag, and its escapes are dropped. */
    public static String quote(CharSequence text) {
        return StyledText.of(text).toString().replace("[", "[[");
    }

    private StyledText read(StyledText markup) {
        SpanBuilder result = new SpanBuilder();
        int done = 0;
        for (Matcher token = TOKEN.matcher(markup.toString()); token.find(); ) {
            Style before = current();
            boolean bracket = token.group(2) == null;
            if (bracket || obey(!token.group(1).isEmpty(), token.group(2).toLowerCase(Locale.ROOT))) {
                result.append(before.apply(markup.subSequence(done, token.start() + (bracket ? 1 : 0))));
                done = token.end();
            }
        }
        return result.append(current().apply(markup.subSequence(done, markup.length())))
                .build();
    }

    /** Returns false if the brackets hold no tag. */
    private boolean obey(boolean closing, String content) {
        String name = SHORT.getOrDefault(content, content);
        if (closing) {
            boolean isTag = name.isEmpty() || name.equals("color") || name.equals("background") || names.lists(name);
            if (isTag) {
                close(name, content);
            }
            return isTag;
        }
        Style style = style(name);
        if (style != null) {
            push(name.split("=", 2)[0], style);
        }
        return style != null;
    }

    private @Nullable Style style(String name) {
        if (name.startsWith("color=")) {
            return Style.NONE.color(Color.parse(name.substring("color=".length())));
        } else if (name.startsWith("background=")) {
            return Style.NONE.background(Color.parse(name.substring("background=".length())));
        }
        return names.lists(name) ? names.parse(name) : null;
    }

    private void push(String name, Style style) {
        open.add(new Tag(name, style, current().layer(style)));
    }

    private void close(String name, String written) {
        int index = open.size() - 1;
        while (index >= 0 && !name.isEmpty() && !open.get(index).name().equals(name)) {
            index--;
        }
        if (index < 0) {
            throw new IllegalArgumentException("[/" + written + "] closes no open tag: to show it, write [[/" + written
                    + "], or pass the text through Markup.quote");
        }
        List<Tag> stillOpen = List.copyOf(open.subList(index + 1, open.size()));
        open.subList(index, open.size()).clear();
        stillOpen.forEach(tag -> push(tag.name(), tag.own()));
    }

    private Style current() {
        return open.isEmpty() ? Style.NONE : open.get(open.size() - 1).inside();
    }
}
