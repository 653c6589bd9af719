package dev.whirled.text;

import dev.whirled.text.internal.TextAccess;

/** This package's side of {@link TextAccess}. */
final class StyledTextAccess extends TextAccess {
    @Override
    protected StyledText create(String clean, int width) {
        return StyledText.plainLine(clean, width);
    }

    @Override
    protected int spanEnd(StyledText text, int index) {
        return text.endOfStyle(index);
    }

    @Override
    protected boolean hasOneLine(StyledText text) {
        return text.isOneLineWithoutTabs();
    }
}
