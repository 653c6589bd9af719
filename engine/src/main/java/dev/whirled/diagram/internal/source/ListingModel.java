package dev.whirled.diagram.internal.source;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Marks;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.diagram.internal.Window;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a source listing shows, and its drawing. Marks and notes are kept by line number. */
public final class ListingModel {
    public static final int NO_LINE = Integer.MIN_VALUE;

    private static final Style CURRENT = Styles.marked(Styles.MARK);

    public final Marks marks;
    public final Map<Integer, StyledText> notes = new HashMap<>();
    public int firstLine = 1;
    public int current = NO_LINE;

    private final int widest;
    private List<StyledText> lines;

    public ListingModel(List<StyledText> lines) {
        this(lines, lines.stream().mapToInt(StyledText::width).max().orElse(0), new Marks());
    }

    private ListingModel(List<StyledText> lines, int widest, Marks marks) {
        this.lines = lines;
        this.widest = widest;
        this.marks = marks;
    }

    public ListingModel copy() {
        ListingModel copy = new ListingModel(lines, widest, marks.copy());
        copy.notes.putAll(notes);
        copy.firstLine = firstLine;
        copy.current = current;
        return copy;
    }

    public void colorAsJava() {
        lines = JavaColors.apply(lines);
    }

    public Picture draw(Room room) {
        if (lines.isEmpty()) {
            return Picture.saying("(empty)", room);
        }
        int digits = String.valueOf((long) firstLine + lines.size() - 1).length();
        int gutter = digits + 3;
        List<Window.Part> parts = Window.choose(lines.size(), room.height(), 1, line -> 1, focus(room.height()));
        int width = notes.keySet().stream()
                .filter(this::has)
                .mapToInt(number -> text(number).width())
                .reduce(widest, Math::max);
        boolean cut = lines.size() > room.height();
        Picture picture = new Picture(gutter + Math.max(width, cut ? digits + 12 : 0), parts.size(), room);
        picture.wantsHeight = cut;
        for (int y = 0; y < parts.size(); y++) {
            Window.Part part = parts.get(y);
            int number = firstLine + part.index();
            if (part.isGap()) {
                String notice =
                        "⋮ " + Labels.count(part.hidden()) + (part.hidden() == 1 ? " more line" : " more lines");
                picture.text(digits + 1, y, notice, Styles.FAINT);
                continue;
            }
            StyledText start = StyledText.of(
                    number == current ? "► " : "  ",
                    " ".repeat(digits - String.valueOf(number).length()),
                    number + " ");
            StyledText text = Labels.shorten(text(number), picture.width - gutter);
            if (number == current || marks.color(number) != null) {
                String plain = start.toString() + text + " ".repeat(Math.max(0, picture.width - gutter - text.width()));
                picture.text(0, y, plain, marks.style(number, CURRENT));
            } else {
                picture.text(0, y, start, Styles.FAINT);
                picture.text(gutter, y, text, Style.NONE);
            }
        }
        return picture;
    }

    private boolean has(int number) {
        return number >= firstLine && number - firstLine < lines.size();
    }

    private StyledText text(int number) {
        StyledText note = notes.get(number);
        StyledText line = lines.get(number - firstLine);
        return note == null ? line : StyledText.of(line, "  ", Styles.NOTE.apply(note));
    }

    /** The view moves by a third of its height at a time, so that it stands still while a short loop runs. */
    private long[] focus(int rows) {
        if (!has(current)) {
            return Arrays.stream(marks.focus())
                    .map(number -> number - firstLine)
                    .toArray();
        }
        int step = Math.max(1, (rows - 2) / 3);
        return new long[] {(long) ((current - firstLine) / step) * step + step / 2};
    }
}
