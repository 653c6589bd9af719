package dev.whirled.snapshot.internal.review;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.snapshot.internal.align.Alignment;
import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.diff.ScreenDiff;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two screens as two equally long lists of lines, with their rows lined up and carets under the differing cells. */
final class SideBySide {
    private static final Style MARK = Style.NONE.color(Color.BRIGHT_MAGENTA).bold();

    /** A stretch of differing cells, by the line that it is on. */
    record Spot(int line, int from, int to) {}

    final List<StyledText> before = new ArrayList<>();
    final List<StyledText> after = new ArrayList<>();
    final List<Spot> spots = new ArrayList<>();

    /** Takes null for a side that has no screen. */
    SideBySide(@Nullable Screen old, @Nullable Screen now) {
        if (old != null && now != null) {
            addDifference(old, now);
            return;
        }
        Screen oldShown = old == null ? null : ScreenAccess.asShown(old);
        Screen nowShown = now == null ? null : ScreenAccess.asShown(now);
        for (int y = 0; y < Math.max(old == null ? 0 : old.height(), now == null ? 0 : now.height()); y++) {
            before.add(oldShown == null ? StyledText.of() : oldShown.row(y));
            after.add(nowShown == null ? StyledText.of() : nowShown.row(y));
        }
    }

    private void addDifference(Screen old, Screen now) {
        Screen oldShown = ScreenAccess.asShown(old);
        Screen nowShown = ScreenAccess.asShown(now);
        ScreenDiff diff = new ScreenDiff(old, now);
        List<BitSet> oldMarks = diff.marks(false);
        List<BitSet> newMarks = diff.marks(true);
        for (Alignment.Pair row : diff.rows) {
            before.add(row.expected() == NONE ? StyledText.of() : oldShown.row(row.expected()));
            after.add(row.actual() == NONE ? StyledText.of() : nowShown.row(row.actual()));
            BitSet oldColumns = row.expected() == NONE ? new BitSet() : oldMarks.get(row.expected());
            BitSet newColumns = row.actual() == NONE ? new BitSet() : newMarks.get(row.actual());
            BitSet both = new BitSet();
            both.or(oldColumns);
            both.or(newColumns);
            for (int x = both.nextSetBit(0); x >= 0; x = both.nextSetBit(both.nextClearBit(x))) {
                spots.add(new Spot(after.size() - 1, x, both.nextClearBit(x)));
            }
            if (!both.isEmpty()) {
                before.add(MARK.apply(Differences.carets(oldColumns)));
                after.add(MARK.apply(Differences.carets(newColumns)));
            }
        }
    }
}
