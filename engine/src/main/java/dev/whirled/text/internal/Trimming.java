package dev.whirled.text.internal;

import dev.whirled.text.Style;
import dev.whirled.text.StyledText;

/** Takes from the end of a line what cannot be seen. */
public final class Trimming {
    private Trimming() {}

    /** Styled spaces stay, since a background or an underline shows on them. */
    public static StyledText withoutPlainSpacesAtEnd(StyledText line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == ' ' && line.styleAt(end - 1).equals(Style.NONE)) {
            end--;
        }
        return line.subSequence(0, end);
    }
}
