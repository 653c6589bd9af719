package dev.whirled.widget.table;

import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The ways to write a text as one cell of a Markdown table. */
enum Markdown {
    /** The text is Markdown itself, and only what would end the cell is escaped. */
    RAW,
    /** The text is shown as it is. */
    GITHUB;

    /** Backslashes before a pipe are doubled, or the last of them would undo its escape. */
    private static final Pattern PIPE = Pattern.compile("(?<!\\\\)(\\\\*+)\\|");

    /** An underscore inside a word, and an ampersand that starts no entity, mean nothing and stay legible. */
    private static final Pattern SYNTAX =
            Pattern.compile("[\\\\`*\\[\\]<>~|$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|&(?=#?\\w+;)");

    /** GitHub makes a link of a bare address, and then shows the backslashes in it. */
    private static final Pattern ADDRESS_WITH_ESCAPE =
            Pattern.compile("(?i)(?::(?=//)|(?<=www)\\.)(?=\\S{0,2000}\\\\)");

    private static final Pattern OUTER_SPACE = Pattern.compile("^[\\s\\p{Z}]+|(?<![\\s\\p{Z}])[\\s\\p{Z}]++\\z");
    private static final Pattern SAFE_TARGET = Pattern.compile("(?is)(https?://|mailto:).*");
    private static final Pattern ENDS_TARGET = Pattern.compile("[ ()<>|\\\\]");

    StyledText cell(StyledText text, boolean title) {
        if (this == RAW) {
            return StyledText.join("<br>", text.lines())
                    .replace(PIPE, pipe -> pipe.group(1).repeat(2) + "\\|");
        }
        StyledText source = title ? text.replace(OUTER_SPACE, space -> "") : text;
        StyledText cell = StyledText.join(
                "<br>", source.lines().stream().map(Markdown::literal).toList());
        return title && !cell.isEmpty() ? StyledText.of("**", cell, "**") : cell;
    }

    private static StyledText literal(StyledText line) {
        StyledText escaped = line.replace(SYNTAX, match -> "\\" + match.group())
                .replace(ADDRESS_WITH_ESCAPE, match -> "\\" + match.group());
        List<CharSequence> parts = new ArrayList<>();
        String open = "";
        for (StyledText.Span span : escaped.spans()) {
            String target =
                    span.style().link().filter(SAFE_TARGET.asMatchPredicate()).orElse("");
            if (!target.equals(open)) {
                parts.add(closing(open));
                parts.add(target.isEmpty() ? "" : "[");
                open = target;
            }
            Style style = span.style().link("");
            // Before a link, a bare mark would make an image of it.
            parts.add(style.apply(
                    span.text().endsWith("!") && hasLink(escaped) ? span.text().replace("!", "\\!") : span.text()));
        }
        parts.add(closing(open));
        return StyledText.join("", parts);
    }

    private static boolean hasLink(StyledText text) {
        return text.spans().stream().anyMatch(span -> span.style().link().isPresent());
    }

    private static String closing(String target) {
        return target.isEmpty()
                ? ""
                : ENDS_TARGET
                        .matcher(target)
                        .replaceAll(match -> String.format(
                                Locale.ROOT, "%%%02X", (int) match.group().charAt(0)))
                        .transform(safe -> "](" + safe + ")");
    }
}
