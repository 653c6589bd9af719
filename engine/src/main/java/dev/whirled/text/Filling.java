package dev.whirled.text;

import dev.whirled.text.internal.Aligning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Fills the columns around text: to align it, or to pad it. */
final class Filling {
    static final StyledText SPACE = StyledText.of(" ");

    private Filling() {}

    static StyledText align(StyledText line, int width, Align align, StyledText fill) {
        int free = width - line.width();
        if (free <= 0) {
            return line;
        }
        int before = Aligning.offset(align, free);
        return StyledText.of(fill.repeat(before), line, fill.repeat(free - before));
    }

    static StyledText pad(StyledText text, Insets padding, StyledText fill) {
        int width = text.width();
        StyledText left = fill.repeat(padding.left());
        StyledText right = fill.repeat(padding.right());
        StyledText blank = StyledText.of(left, fill.repeat(width), right);
        List<StyledText> lines = new ArrayList<>(Collections.nCopies(padding.top(), blank));
        for (StyledText line : text.lines()) {
            lines.add(StyledText.of(left, align(line, width, Align.LEFT, fill), right));
        }
        lines.addAll(Collections.nCopies(padding.bottom(), blank));
        return StyledText.join("\n", lines);
    }
}
