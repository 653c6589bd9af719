package dev.whirled.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads BBCode-style markup as styled text.
 *
 * <pre>{@code
 * Markup.parse("[b]Sown:[/b] [green]" + Markup.quote(name) + "[/]");
 * }</pre>
 *
 * <p>A tag is {@code [b]}, {@code [i]}, {@code [u]}, {@code [s]}, {@code [color=C]}, {@code [background=C]} or names of
 * styles, as in {@code [red on white]}. It lasts until {@code [/name]}, {@code [/]} or the end. {@code [[} is a
 * bracket, and brackets around anything else, such as {@code [1]}, are text.
 */
public final class Markup {
    private static final Map<String, String> SHORT =
            Map.of("b", "bold", "i", "italic", "u", "underline", "s", "strikethrough");

    private final StyleNames names;
    private final List<Tag> open = new ArrayList<>(2);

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
        String text = markup.toString();
        SpanBuilder result = new SpanBuilder();
        int done = 0;
        for (int start = text.indexOf('['), next; start >= 0; start = text.indexOf('[', next)) {
            Style before = current();
            next = endOfTag(text, start + 1);
            if (text.startsWith("[[", start)) {
                result.append(markup, done, start + 1, before);
                done = next = start + 2;
            } else if (text.startsWith("]", next)) {
                boolean closing = text.charAt(start + 1) == '/';
                if (obey(
                        closing, text.substring(start + (closing ? 2 : 1), next).toLowerCase(Locale.ROOT))) {
                    result.append(markup, done, start, before);
                    done = next + 1;
                }
            }
        }
        return result.append(markup, done, text.length(), current()).build();
    }

    private static int endOfTag(String text, int from) {
        int at = from;
        while (at < text.length() && "[]\n".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at;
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
            push(name.contains("=") ? name.substring(0, name.indexOf('=')) : name, style);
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
        if (index == open.size() - 1) {
            open.remove(index);
            return;
        }
        List<Tag> stillOpen = List.copyOf(open.subList(index + 1, open.size()));
        open.subList(index, open.size()).clear();
        stillOpen.forEach(tag -> push(tag.name(), tag.own()));
    }

    private Style current() {
        return open.isEmpty() ? Style.NONE : open.get(open.size() - 1).inside();
    }
}
