package dev.whirled.text;

import dev.whirled.text.internal.style.StyleWords;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names that styles go by, such as {@code red}, {@code on_blue} and {@code bold}, and your own aliases. Immutable.
 *
 * <pre>{@code
 * StyleNames names = StyleNames.fromEnvironment().alias("alarm", "red bold");
 * names.parse("alarm underline").apply("No peas left");
 * }</pre>
 */
public final class StyleNames {
    private static final List<String> VARIABLES = List.of("PASTEL_COLORS_ALIASES", "WHIRLED_COLOR_ALIASES");
    private static final Pattern WORD_BREAK = Pattern.compile("[\\s,]+");
    private static final String BACKGROUND = "on_";
    private static final String BOTH = "_" + BACKGROUND;

    /** The built-in names, without aliases. */
    public static final StyleNames STANDARD = new StyleNames(builtIn());

    private final Map<String, Style> styles;

    private StyleNames(Map<String, Style> styles) {
        this.styles = styles;
    }

    /**
     * Returns the built-in names and the aliases in {@code PASTEL_COLORS_ALIASES} and {@code WHIRLED_COLOR_ALIASES},
     * written as {@code alarm=red bold,calm=on_green}. The second variable wins where both have a name.
     */
    public static StyleNames fromEnvironment() {
        return from(System.getenv());
    }

    static StyleNames from(Map<String, String> env) {
        StyleNames names = STANDARD;
        for (String variable : VARIABLES) {
            for (String entry : env.getOrDefault(variable, "").split(",", -1)) {
                names = entry.isBlank() ? names : names.withEntry(variable, entry);
            }
        }
        return names;
    }

    /** Returns these names and one more, for the style that {@code names} stand for now. */
    public StyleNames alias(String alias, String names) {
        String key = alias.toLowerCase(Locale.ROOT);
        if (!key.matches("[a-z_][a-z0-9_]*")) {
            throw new IllegalArgumentException("An alias is made of letters, digits and _, and starts with no digit:"
                    + " \"" + StyledText.of(alias) + "\" is not");
        } else if (STANDARD.findOne(key) != null) {
            throw new IllegalArgumentException("\"" + key + "\" is a built-in style: give the alias another name");
        }
        Map<String, Style> more = new LinkedHashMap<>(styles);
        more.put(key, parse(names));
        return new StyleNames(more);
    }

    /** Returns the name of each colour, background and attribute, and then the aliases. */
    public List<String> names() {
        return List.copyOf(styles.keySet());
    }

    /** Tells whether {@link #parse} would accept the names. */
    public boolean isValid(String names) {
        return words(names).stream().allMatch(word -> find(word) != null);
    }

    /**
     * Returns the named styles, each laid over the one before. Spaces or commas separate the names. A colour may also
     * be a palette number or {@code #rrggbb}, with {@code on_} before it for a background. {@code white_on_red} and
     * {@code white on red} name both at once, and {@code clear} or {@code reset} drops the names before it.
     */
    public Style parse(String names) {
        Style single = styles.get(names);
        if (single != null) {
            return single;
        }
        Style style = Style.NONE;
        for (String word : words(names)) {
            Style found = find(word);
            if (found == null) {
                throw new IllegalArgumentException("Unknown style \"" + StyledText.of(word)
                        + "\": use a colour (red, bright_red, 208, #ff8700), a background (on_red), or one of "
                        + String.join(", ", names().subList(names().indexOf("bold"), styles.size())));
            }
            style = clears(word) ? Style.NONE : style.layer(found);
        }
        return style;
    }

    /** Tells whether there are names and all are listed ones, rather than colours by number. */
    boolean lists(String names) {
        if (styles.containsKey(names)) {
            return true;
        }
        List<String> words = words(names);
        return !words.isEmpty() && words.stream().allMatch(this::isListed);
    }

    private boolean isListed(String word) {
        int on = word.indexOf(BOTH);
        return styles.containsKey(word)
                || (on > 0 && styles.containsKey(word.substring(0, on)) && styles.containsKey(word.substring(on + 1)));
    }

    private boolean clears(String word) {
        return (word.equals("clear") || word.equals("reset")) && !styles.containsKey(word);
    }

    private StyleNames withEntry(String variable, String entry) {
        String[] parts = entry.split("=", -1);
        if (parts.length != 2 || parts[1].isBlank()) {
            throw new IllegalArgumentException(
                    variable + " holds \"" + StyledText.of(entry) + "\": write aliases as name=red,other=on_green");
        }
        try {
            return alias(parts[0].strip(), parts[1]);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("In " + variable + ": " + e.getMessage(), e);
        }
    }

    private @Nullable Style find(String word) {
        Style one = findOne(word);
        int on = word.indexOf(BOTH);
        if (one != null || on < 0) {
            return one != null ? one : clears(word) ? Style.NONE : StyleWords.parse(word);
        }
        Style color = findOne(word.substring(0, on));
        Style background = findOne(word.substring(on + 1));
        return color == null || background == null ? null : color.layer(background);
    }

    /** Finds a listed name or a colour. The other built-in names give way to an alias. */
    private @Nullable Style findOne(String word) {
        Style listed = word.equals("plain") ? Style.NONE : styles.get(word);
        if (listed != null) {
            return listed;
        }
        try {
            return word.startsWith(BACKGROUND)
                    ? Style.NONE.background(Color.parse(word.substring(BACKGROUND.length())))
                    : Style.NONE.color(Color.parse(word));
        } catch (IllegalArgumentException notAColor) {
            return null;
        }
    }

    private List<String> words(String names) {
        List<String> words = new ArrayList<>(List.of(WORD_BREAK.split(names.toLowerCase(Locale.ROOT))));
        words.removeIf(String::isEmpty);
        for (int i = 0; i < words.size() - 1; i++) {
            if (words.get(i).equals("on") && !styles.containsKey("on")) {
                words.set(i, BACKGROUND + words.remove(i + 1));
            }
        }
        return words;
    }

    private static Map<String, Style> builtIn() {
        Map<String, Style> styles = new LinkedHashMap<>();
        for (int index = 0; index < 16; index++) {
            styles.put(Color.indexed(index).toString(), Style.NONE.color(Color.indexed(index)));
        }
        styles.put("gray", Style.NONE.color(Color.GRAY));
        for (Map.Entry<String, Style> color : new LinkedHashMap<>(styles).entrySet()) {
            styles.put(
                    BACKGROUND + color.getKey(),
                    Style.NONE.background(color.getValue().color()));
        }
        for (Attribute attribute : Attribute.values()) {
            styles.put(attribute.name().toLowerCase(Locale.ROOT), Style.NONE.with(attribute));
        }
        styles.put("dark", Style.NONE.with(Attribute.DIM));
        styles.put("underscore", Style.NONE.underline());
        return styles;
    }
}
