package dev.whirled.emulator.internal;

import dev.whirled.screen.internal.Row;
import dev.whirled.text.internal.Graphemes;

/** As many cells of a text as fit on a row, gathered so that they can be written at once. One is reused for all. */
final class CellRun {
    private static final int MOST_CLUSTERS = 64;

    private final int[] glyphs = new int[2 * (Decoder.BATCH + 1)];
    private final String[] clusters = new String[MOST_CLUSTERS];
    private final int[] clusterColumns = new int[MOST_CLUSTERS];
    private final char[] chars = new char[Graphemes.MAX_CELL_LENGTH];
    private int clusterCount;
    private int columns;

    int columns() {
        return columns;
    }

    /**
     * Gathers cells, and returns the index after them. It stops at a control, at the end of the room, and at a code
     * point whose place depends on what is on the screen.
     */
    int gather(int[] text, int from, int to, int room, boolean graphemes) {
        int[] run = glyphs;
        int used = 0;
        int at = from;
        int clusterEnd = from;
        clusterCount = 0;
        while (at < to && used < room) {
            int codePoint = text[at];
            if (codePoint >= ' ' && codePoint < 0x7f) {
                int shift = used - at;
                for (int end = Math.min(to, room - shift); at < end && text[at] >= ' ' && text[at] < 0x7f; at++) {
                    run[at + shift] = text[at];
                }
                used = at + shift;
                continue;
            }
            int width = graphemes ? Graphemes.widthAlone(codePoint, used == 0) : Graphemes.wcwidth(codePoint);
            if (width == 0 && graphemes && used > 0 && codePoint >= ' ' && clusterCount < MOST_CLUSTERS) {
                columns = used;
                int end = at == clusterEnd ? at : extendLastCell(text, at, to);
                if (end > at) {
                    used = columns;
                    at = end;
                    clusterEnd = end;
                    continue;
                }
                width = end < at ? 0 : Graphemes.width(codePoint);
            }
            if (width == 1) {
                run[used++] = codePoint;
            } else if (width == 2 && used + 1 < room) {
                run[used++] = codePoint | Row.WIDE;
                run[used++] = Row.TAIL;
            } else {
                break;
            }
            at++;
        }
        columns = used;
        return at;
    }

    void writeTo(Row row, int x, long style) {
        row.putGlyphs(x, glyphs, columns, style);
        for (int i = 0; i < clusterCount; i++) {
            row.setCluster(x + clusterColumns[i], clusters[i]);
        }
    }

    /**
     * Joins to the last cell, which is the code point before {@code from} and has a free column after it, all that
     * belongs there. Returns the index after that, or -1 if it is more than a cell holds.
     */
    private int extendLastCell(int[] text, int from, int to) {
        int first = text[from - 1];
        int length = Character.toChars(first, chars, 0);
        int at = from;
        boolean widened = false;
        for (; at < to && Graphemes.joins(first, text[at - 1], length, text[at]); at++) {
            if (length + 2 > chars.length) {
                return -1;
            }
            widened = widened || Graphemes.widens(first, text[at], at == from);
            length += Character.toChars(text[at], chars, length);
        }
        if (at > from) {
            int column = columns - (glyphs[columns - 1] == Row.TAIL ? 2 : 1);
            if (widened && column == columns - 1) {
                glyphs[column] |= Row.WIDE;
                glyphs[columns++] = Row.TAIL;
            }
            glyphs[column] |= Row.CLUSTER;
            clusters[clusterCount] = new String(chars, 0, length);
            clusterColumns[clusterCount++] = column;
        }
        return at;
    }
}
