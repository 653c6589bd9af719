package dev.whirled.snapshot.internal.inline;

import java.util.List;

/** Other text in place of a file's characters from {@code start} up to {@code end}. */
public record TextEdit(int start, int end, String text) {
    /** Applies edits that are in order and do not overlap. All their offsets are those of the original. */
    public static String apply(String original, List<TextEdit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (TextEdit edit : edits) {
            result.append(original, done, edit.start).append(edit.text);
            done = edit.end;
        }
        return result.append(original, done, original.length()).toString();
    }
}
