package dev.whirled.text;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a line that is too wide is shortened: where, with what mark, and whether words stay whole. Immutable.
 *
 * <pre>{@code
 * StyledText.of(path).truncate(20, Truncation.START.separator("/"));
 * }</pre>
 */
public final class Truncation {
    /** Drops the start and keeps the end. */
    public static final Truncation START = new Truncation(Position.START);
    /** Drops the middle and keeps both ends. */
    public static final Truncation MIDDLE = new Truncation(Position.MIDDLE);
    /** Drops the end and keeps the start. */
    public static final Truncation END = new Truncation(Position.END);
    /** Drops both ends and keeps the middle. */
    public static final Truncation ENDS = new Truncation(Position.ENDS);

    private enum Position {
        START,
        MIDDLE,
        END,
        ENDS
    }

    private final Position position;
    private final StyledText omission;
    private final @Nullable Pattern separator;

    private Truncation(Position position) {
        this(position, StyledText.of("…"), null);
    }

    private Truncation(Position position, StyledText omission, @Nullable Pattern separator) {
        this.position = position;
        this.omission = omission;
        this.separator = separator;
    }

    /** Returns this with another mark for what is dropped, in place of an ellipsis. It may be empty or styled. */
    public Truncation omission(CharSequence omission) {
        return new Truncation(position, StyledText.of(omission).fold(), separator);
    }

    /** Returns this keeping whole words, which the given text separates. A word is cut only if none fits. */
    public Truncation separator(String separator) {
        if (separator.isEmpty()) {
            throw new IllegalArgumentException("A separator must not be empty: leave it out to cut anywhere");
        }
        return separator(Pattern.compile(separator, Pattern.LITERAL));
    }

    /** Returns this keeping whole words, which the pattern's matches separate. A word is cut only if none fits. */
    public Truncation separator(Pattern separator) {
        return new Truncation(position, omission, Objects.requireNonNull(separator, "separator"));
    }

    StyledText apply(StyledText line, int width) {
        if (line.width() <= width) {
            return line;
        }
        int room = width - (position == Position.ENDS ? 2 : 1) * omission.width();
        if (room <= 0) {
            return omission.slice(0, width);
        }
        Words words = new Words(line, separator);
        return switch (position) {
            case START -> StyledText.of(omission, words.tail(room));
            case END -> StyledText.of(words.head(room), omission);
            case ENDS -> StyledText.of(omission, words.stretch(room), omission);
            case MIDDLE -> {
                StyledText head = words.head(room - room / 2);
                yield StyledText.of(head, omission, words.tail(room - head.width()));
            }
        };
    }
}
