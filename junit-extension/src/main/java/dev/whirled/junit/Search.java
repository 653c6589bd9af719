package dev.whirled.junit;

import dev.whirled.junit.internal.terminal.TerminalSession;
import dev.whirled.junit.internal.terminal.screen.ScreenFailure;
import dev.whirled.screen.Screen;
import dev.whirled.text.StyledText;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A text or a pattern to look for on screens. Either is found across a row's end where the terminal wrapped it. */
final class Search {
    private static final int MAX_PLACES_NAMED = 4;

    private final Pattern pattern;
    private final String description;
    private final boolean literal;

    private Search(Pattern pattern, String description, boolean literal) {
        this.pattern = pattern;
        this.description = description;
        this.literal = literal;
    }

    /** The blanks that end a row may be in the text or not, so that a prompt and a paragraph are both found. */
    static Search of(CharSequence text) {
        String plain = plain(text);
        if (plain.isEmpty()) {
            throw new IllegalArgumentException("The text to look for is empty, so every screen would have it");
        }
        String regex = Arrays.stream(plain.split("\n", -1))
                .map(line -> line.isEmpty() ? "" : Pattern.quote(line))
                .collect(Collectors.joining(" *+\n"));
        return new Search(Pattern.compile(plain.startsWith("\n") ? regex.substring(3) : regex), quote(text), true);
    }

    /** A pattern does not see the blanks that end a line, or {@code "Total: .+"} would match before there is a total. */
    static Search of(Pattern pattern) {
        Pattern byLine = Pattern.compile(pattern.pattern(), pattern.flags() | Pattern.MULTILINE);
        if (byLine.matcher("").matches() && byLine.matcher("\0\n\1").results().count() > 2) {
            throw new IllegalArgumentException(
                    "The pattern /" + pattern + "/ matches an empty text, so every screen would have it");
        }
        return new Search(byLine, "a match of /" + pattern + "/", false);
    }

    static String quote(CharSequence text) {
        return '"' + plain(text).replace("\n", "\\n") + '"';
    }

    static String plain(CharSequence text) {
        return StyledText.of(text).toString();
    }

    boolean showsOn(Screen screen) {
        return views(screen).stream().anyMatch(view -> view.contains(pattern));
    }

    int countOn(Screen screen) {
        return placesOn(screen).size();
    }

    int countIn(String text) {
        return (int) pattern.matcher(text).results().count();
    }

    /** Returns the cells of each match, in reading order. */
    List<List<RowText.Columns>> placesOn(Screen screen) {
        Map<RowText.Columns, List<RowText.Columns>> places =
                new TreeMap<>(Comparator.comparingInt(RowText.Columns::row).thenComparingInt(RowText.Columns::from));
        views(screen).forEach(view -> view.find(pattern).forEach(place -> places.putIfAbsent(place.get(0), place)));
        return List.copyOf(places.values());
    }

    /** Waits for the first match on a terminal. */
    Position firstPlace(TerminalSession terminal) {
        return startsOn(terminal.waits().until(this + " to show", this::hasCellsOn))
                .get(0);
    }

    /** Waits for a match to act on, and refuses to guess among several. */
    Position onlyPlace(TerminalSession terminal) {
        Screen screen = terminal.mouse().awaitTarget(this + " to show", this::hasCellsOn);
        List<Position> starts = startsOn(screen);
        if (starts.size() > 1) {
            String places = starts.stream()
                    .limit(MAX_PLACES_NAMED)
                    .map(Position::toString)
                    .collect(Collectors.joining("; "));
            throw ScreenFailure.of(
                    "Cannot tell where to click: " + this + " shows " + starts.size() + " times (at " + places
                            + (starts.size() > MAX_PLACES_NAMED ? "; ..." : "")
                            + "). Give more of the text, or a column and a row",
                    screen);
        }
        return starts.get(0);
    }

    @Override
    public String toString() {
        return description;
    }

    private boolean hasCellsOn(Screen screen) {
        return !placesOn(screen).isEmpty();
    }

    private List<Position> startsOn(Screen screen) {
        return placesOn(screen).stream()
                .map(place -> new Position(place.get(0).from(), place.get(0).row()))
                .toList();
    }

    /** A text may also have a line feed where the row wrapped, as it looks on the screen. */
    private List<RowText> views(Screen screen) {
        RowText joined = new RowText(screen, true, literal);
        return literal && RowText.hasWraps(screen)
                ? List.of(joined, new RowText(screen, false, true))
                : List.of(joined);
    }
}
