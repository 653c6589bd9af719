package dev.whirled.diagram.internal.linked;

import dev.whirled.diagram.internal.Decoration;
import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.PointerRows;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.diagram.internal.Window;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Draws each chain of a linked list as boxes and arrows, or with too few rows as one line. */
public final class ListDrawing {
    private static final int LONGEST_LABEL = 20;

    private final List<Chain> chains;
    private final BitSet linkedBack;
    private final Decoration decoration;
    private final Room room;
    private final Map<Long, StyledText> pointers;

    /** A chain as laid out: where each part starts, and after the last where its end does. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Line(
            Chain chain,
            List<Window.Part> parts,
            int[] starts,
            int arrow,
            StyledText end,
            int loop,
            PointerRows pointers) {
        int rows(boolean boxed) {
            return (boxed ? (loop < 0 ? 3 : 4) : 1) + pointers.rows();
        }
    }

    /** The bits are the nodes whose next node points back at them. */
    public ListDrawing(List<Chain> chains, BitSet linkedBack, Decoration decoration, Room room) {
        this.chains = chains;
        this.linkedBack = linkedBack;
        this.decoration = decoration;
        this.room = room;
        pointers = decoration.marks().pointers();
    }

    public Picture draw() {
        StyledText loose =
                chains.isEmpty() && pointers.isEmpty() ? Styles.FAINT.apply("null") : decoration.loosePointers();
        int extra = loose.isEmpty() ? 0 : 1;
        List<Line> boxes = chains.stream().map(chain -> line(chain, true)).toList();
        boolean boxed = boxes.stream().mapToInt(line -> line.rows(true)).sum() + extra <= room.height();
        List<Line> lines =
                boxed ? boxes : chains.stream().map(chain -> line(chain, false)).toList();
        long[] focus =
                Arrays.stream(decoration.focus()).mapToLong(this::chainOf).toArray();
        List<Window.Part> parts = lines.isEmpty()
                ? List.of()
                : Window.choose(
                        lines.size(),
                        room.height() - extra,
                        1,
                        i -> lines.get(i).rows(boxed),
                        focus);
        Picture picture = new Picture(
                lines.stream().mapToInt(line -> line.pointers.width()).reduce(loose.width(), Math::max),
                parts.stream()
                                .mapToInt(part -> part.isGap()
                                        ? 1
                                        : lines.get(part.index()).rows(boxed))
                                .sum()
                        + extra,
                room);
        picture.wantsHeight |= !boxed;
        picture.wantsWidth |= lines.stream().anyMatch(line -> line.arrow < 3);
        int y = 0;
        for (Window.Part part : parts) {
            if (part.isGap()) {
                picture.text(0, y++, "⋮ " + Labels.count(part.hidden()) + " more", Styles.FAINT);
            } else {
                draw(picture, lines.get(part.index()), y, boxed);
                y += lines.get(part.index()).rows(boxed);
            }
        }
        picture.text(0, y, loose, Style.NONE);
        return picture;
    }

    private int chainOf(int node) {
        return IntStream.range(0, chains.size())
                .filter(i -> chains.get(i).holds(node))
                .findFirst()
                .orElseThrow();
    }

    private StyledText label(int node) {
        Chain chain = chains.get(chainOf(node));
        return Labels.line(chain.labels().get(node - chain.first()), Math.min(LONGEST_LABEL, room.width() - 4));
    }

    private Line line(Chain chain, boolean boxed) {
        StyledText end =
                switch (chain.end()) {
                    case Chain.NULL -> Styles.FAINT.apply(" null");
                    case Chain.UNREAD -> Styles.FAINT.apply(" …");
                    default -> Styles.REFERENCE.apply(chain.holds(chain.end()) ? " ↺" : " →", label(chain.end()));
                };
        int length = chain.labels().size();
        int free = room.width() - end.width();
        int around = boxed ? 4 : 2;
        int arrow = Window.fits(length, free, i -> label(chain.first() + i).width() + around + 3) ? 3 : 2;
        IntUnaryOperator size = i -> label(chain.first() + i).width() + around + arrow;
        int gapWidth = Labels.count(length).length() + 3 + arrow;
        long[] focus = Arrays.stream(decoration.focus())
                .filter(chain::holds)
                .mapToLong(node -> node - chain.first())
                .toArray();
        List<Window.Part> parts = Window.choose(length, free, gapWidth, size, focus);
        int[] starts = new int[parts.size() + 1];
        for (int i = 0; i < parts.size(); i++) {
            Window.Part part = parts.get(i);
            starts[i + 1] = starts[i]
                    + (part.isGap() ? Labels.count(part.hidden()).length() + 3 + arrow : size.applyAsInt(part.index()));
        }
        PointerRows names = new PointerRows(starts[parts.size()] + end.width(), '▲');
        int loop = -1;
        for (int i = 0; i < parts.size(); i++) {
            Window.Part part = parts.get(i);
            int middle = (starts[i] + starts[i + 1] - arrow) / 2;
            loop = !part.isGap() && chain.first() + part.index() == chain.end() ? middle : loop;
            pointers.forEach((node, name) -> {
                if (part.holds(node - chain.first())) {
                    names.add(middle, name);
                }
            });
        }
        Window.Part last = parts.get(parts.size() - 1);
        return new Line(
                chain, parts, starts, arrow, last.holds(length - 1) ? end : Styles.FAINT.apply(" …"), loop, names);
    }

    private void draw(Picture picture, Line line, int top, boolean boxed) {
        boolean looped = boxed && line.loop >= 0;
        int y = top + (boxed ? 1 : 0) + (looped ? 1 : 0);
        for (int i = 0; i < line.parts.size(); i++) {
            Window.Part part = line.parts.get(i);
            int node = line.chain.first() + part.index();
            int x = line.starts[i];
            int after = line.starts[i + 1] - line.arrow;
            Style frame = decoration.marks().frameStyle(node);
            if (part.isGap()) {
                picture.text(x + 1, y, "+" + Labels.count(part.hidden()), Styles.FAINT);
            } else if (boxed) {
                picture.frame(x, y - 1, after - x, 3, frame);
                picture.put(after - 1, y, '├', frame);
                picture.text(x + 1, y, StyledText.of(" ", label(node), " "), decoration.style(node));
            } else {
                picture.text(x, y, StyledText.of("[", label(node), "]"), decoration.style(node));
            }
            picture.repeat(after, y, line.arrow, '─', Styles.FAINT);
            picture.put(after + line.arrow - 1, y, '►', Styles.FAINT);
            if (linkedBack.get(node + Math.max(0, part.hidden() - 1))) {
                picture.put(after, y, '◄', Styles.FAINT);
            }
        }
        int end = line.starts[line.parts.size()];
        if (looped) {
            picture.repeat(line.loop, top, end - line.loop, '─', Styles.REFERENCE);
            picture.repeat(end - line.arrow, y, line.arrow, '─', Styles.REFERENCE);
            picture.put(line.loop, top, '╭', Styles.REFERENCE);
            picture.put(line.loop, top + 1, '▼', Styles.REFERENCE);
            picture.put(end, top, '╮', Styles.REFERENCE);
            picture.put(end, top + 1, '│', Styles.REFERENCE);
            picture.put(end, y, '╯', Styles.REFERENCE);
        } else {
            picture.text(end, y, line.end, Style.NONE);
        }
        line.pointers.draw(picture, y + (boxed ? 2 : 1), line.pointers.rows(), 1);
    }
}
