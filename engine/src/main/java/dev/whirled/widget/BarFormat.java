package dev.whirled.widget;

import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A progress bar's line, read once: stretches of text, and the fields between them. */
final class BarFormat {
    private static final Pattern FIELD = Pattern.compile("\\{([a-z]+)}");
    /** The most that the bar takes from a title that has to be shortened. */
    private static final int BAR_BESIDE_A_LONG_TITLE = 10;

    private final List<StyledText> texts = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();
    private final List<Style> styles = new ArrayList<>();

    private enum Field {
        TITLE,
        PERCENT,
        BAR,
        DONE,
        TOTAL,
        RATE,
        ELAPSED,
        ETA,
        SPINNER
    }

    /** What the fields show. */
    record Parts(StyledText title, BarFigures figures, StyledText filled, StyledText empty, boolean running) {}

    BarFormat(CharSequence format) {
        StyledText line = StyledText.of(format).fold();
        int done = 0;
        for (Matcher field = FIELD.matcher(line); field.find(); done = field.end()) {
            texts.add(line.subSequence(done, field.start()));
            fields.add(named(field.group(1)));
            styles.add(line.styleAt(field.start()));
        }
        texts.add(line.subSequence(done, line.length()));
    }

    /** Returns the line. Where the bar would get no column, the title is shortened, and only after that the line's end. */
    StyledText line(Parts parts, int width) {
        CharSequence[] pieces = new CharSequence[2 * fields.size() + 1];
        long free = width;
        for (int i = 0; i < texts.size(); i++) {
            pieces[2 * i] = texts.get(i);
            free -= texts.get(i).width();
        }
        for (int i = 0; i < fields.size(); i++) {
            String figure = figure(fields.get(i), parts);
            pieces[2 * i + 1] = figure;
            free -= figure.length();
        }
        int titles = Collections.frequency(fields, Field.TITLE);
        int bars = Collections.frequency(fields, Field.BAR);
        StyledText title = parts.title();
        if (titles > 0 && free - (long) titles * title.width() < bars) {
            long forBars = bars == 0 ? 0 : Math.min(BAR_BESIDE_A_LONG_TITLE, (free + 1) / 3);
            title = title.truncate((int) Math.max(0, (free - forBars) / titles));
        }
        int room = (int) Math.max(0, free - (long) titles * title.width()) / Math.max(1, bars);
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            pieces[2 * i + 1] = styles.get(i)
                    .apply(field == Field.TITLE ? title : field == Field.BAR ? bar(parts, room) : pieces[2 * i + 1]);
        }
        StyledText line = StyledText.of(pieces);
        boolean titleIsGone = title.isEmpty() && !parts.title().isEmpty() && titles > 0;
        return (titleIsGone && line.toString().startsWith(" ") ? line.subSequence(1, line.length()) : line)
                .truncate(width);
    }

    private static StyledText bar(Parts parts, int columns) {
        int from = parts.figures().litFrom(columns);
        int lit = parts.figures().lit(columns);
        return StyledText.of(
                parts.empty().repeat(from),
                parts.filled().repeat(lit),
                parts.empty().repeat(columns - from - lit));
    }

    /** Returns a field of which each character is one column, and nothing for the two that adapt to the room. */
    private static String figure(Field field, Parts parts) {
        BarFigures figures = parts.figures();
        return switch (field) {
            case TITLE, BAR -> "";
            case PERCENT -> figures.percent();
            case DONE -> figures.amount(figures.done());
            case TOTAL -> figures.amount(figures.total());
            case RATE -> figures.rate();
            case ELAPSED -> figures.elapsedTime();
            case ETA -> figures.remainingTime();
            case SPINNER -> parts.running() ? figures.spinner() : "⠿";
        };
    }

    private static Field named(String name) {
        for (Field field : Field.values()) {
            if (field.name().equalsIgnoreCase(name)) {
                return field;
            }
        }
        throw new IllegalArgumentException("A progress bar has no field {" + name
                + "}: use title, percent, bar, done, total, rate, elapsed, eta or spinner");
    }
}
