package dev.whirled.text.internal;

import dev.whirled.text.ColorDepth;
import dev.whirled.text.Output;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Collectors;

/**
 * The {@linkplain LiveLine live lines} of one terminal. They are the last rows, below any line that is printed but not yet
 * ended, and the cursor waits at their end. Printing erases them, and draws them again below the text.
 */
public final class LiveRegion {
    private static final Map<Object, LiveRegion> BY_TERMINAL = new WeakHashMap<>();
    private static final long TICK_MILLIS = 100;
    private static final String ERASE_LINE = "\u001b[K";
    private static final String ERASE_BELOW = "\u001b[J";

    /** Shared while there is no live line, so that then no thread's printing waits for another's. */
    private final ReadWriteLock lock = new ReentrantReadWriteLock();

    private final List<LiveLine> lines = new ArrayList<>();
    private final Set<Object> pauses = new HashSet<>();
    /** The line that is printed but not yet ended, in the rows into which the terminal wraps it. */
    private List<StyledText> unfinished = List.of();
    /** Whether text that is to stay may stand on the cursor's row, while no live line is drawn. */
    private volatile boolean rowInUse;

    private int rowsDrawn;
    private boolean ticking;

    /** The way from an output to its terminal. */
    public interface Channel {
        Output output();

        /** Returns what stands for the terminal now. Outputs that share a terminal return equal objects. */
        Object terminal();

        /** Returns the stream or writer. */
        Object target();

        void write(String text);
    }

    private LiveRegion() {}

    public static LiveRegion of(Channel channel) {
        Object terminal = channel.terminal();
        synchronized (BY_TERMINAL) {
            return BY_TERMINAL.computeIfAbsent(terminal, unused -> new LiveRegion());
        }
    }

    /** Prints text with its escapes, after or in place of the line that is not yet ended. */
    public void print(Channel channel, String text, boolean replacesLine) {
        lock.readLock().lock();
        try {
            if (isHidden()) {
                printDirectly(channel, text, replacesLine);
                return;
            }
        } finally {
            lock.readLock().unlock();
        }
        lock.writeLock().lock();
        try {
            if (isHidden()) {
                printDirectly(channel, text, replacesLine);
            } else {
                printAbove(channel, (replacesLine ? "" : withEscapes(unfinished)) + text);
            }
        } finally {
            lock.writeLock().unlock();
        }
    }

    private boolean isHidden() {
        return lines.isEmpty() || !pauses.isEmpty();
    }

    private void printDirectly(Channel channel, String text, boolean replacesLine) {
        // Erasing first: after a line that fills the width, erasing would take its last cell.
        channel.write(replacesLine ? "\r" + ERASE_LINE + text : text);
        if (replacesLine || !text.isEmpty()) {
            rowInUse = !replacesLine && !text.endsWith("\n");
        }
    }

    /** Erases the live lines until the owner resumes them, and leaves the cursor after the line that is not yet ended. */
    public void pause(Object owner) {
        lock.writeLock().lock();
        try {
            if (!isHidden()) {
                lines.get(0).channel.write(eraseAll() + withEscapes(unfinished));
                unfinished = List.of();
            }
            pauses.add(owner);
        } finally {
            lock.writeLock().unlock();
        }
    }

    public void resume(Object owner) {
        lock.writeLock().lock();
        try {
            if (pauses.remove(owner)) {
                rowInUse = true;
                if (!isHidden()) {
                    redraw(lines.get(0).channel);
                }
            }
        } finally {
            lock.writeLock().unlock();
        }
    }

    private void redraw(Channel channel) {
        String start = rowInUse ? toFreeRow(channel.output().width()) : unfinished.size() > 1 ? eraseAll() : toTop();
        rowInUse = false;
        channel.write(start + rows(channel.output().height()));
    }

    /** Nobody knows where typing has left the cursor. A row of spaces wraps unless it begins in the first column. */
    private static String toFreeRow(int width) {
        return " ".repeat(width) + "\r";
    }

    void update(LiveLine line, String text, boolean ends) {
        lock.writeLock().lock();
        try {
            boolean isNew = !lines.contains(line);
            if (isNew) {
                lines.add(line);
            } else if (!ends && text.equals(line.text)) {
                return;
            }
            line.text = text;
            line.ended = ends;
            if (pauses.isEmpty()) {
                redraw(line.channel);
            }
            if (!ticking && !lines.isEmpty()) {
                Thread ticker = new Thread(this::tick, "whirled-live");
                ticker.setDaemon(true);
                ticker.start();
                ticking = true;
            }
        } finally {
            lock.writeLock().unlock();
        }
    }

    void remove(LiveLine line) {
        lock.writeLock().lock();
        try {
            if (lines.remove(line) && pauses.isEmpty()) {
                line.channel.write(eraseAll() + rows(line.channel.output().height()));
            }
        } finally {
            lock.writeLock().unlock();
        }
    }

    @SuppressWarnings("ReferenceEquality") // The very same stream takes all in one write, which does not flicker.
    private void printAbove(Channel channel, String text) {
        int lastLine = text.lastIndexOf('\n') + 1;
        StringBuilder ended = new StringBuilder(text.substring(0, lastLine));
        Channel live = lines.get(0).channel;
        List<StyledText> wrapped = wrap(
                StyledText.of(text.substring(lastLine)).lines().get(0),
                Math.max(2, live.output().width()));
        // Of a line too long to redraw, the first rows stay as they are. The row after them makes the terminal wrap.
        int staying = Math.max(0, wrapped.size() - Math.max(1, live.output().height() / 2));
        if (staying > 0) {
            ended.append(withEscapes(wrapped.subList(0, staying + 1)));
        }
        unfinished = List.copyOf(wrapped.subList(staying, wrapped.size()));
        String erase = eraseAll();
        String rows = "\r" + rows(live.output().height());
        if (live.target() == channel.target()) {
            live.write(erase + ended + rows);
        } else {
            live.write(erase);
            channel.write(ended.toString());
            live.write(rows);
        }
    }

    private static List<StyledText> wrap(StyledText line, int width) {
        List<StyledText> rows = new ArrayList<>();
        for (StyledText rest = line; !rest.isEmpty(); ) {
            StyledText row = rest.width() > width ? rest.slice(0, width) : rest;
            rows.add(row);
            rest = rest.subSequence(row.length(), rest.length());
        }
        return rows;
    }

    /** From the top left corner, some terminals would answer an erase of all below by keeping the screen in their history. */
    private String eraseAll() {
        String erase = toTop() + ERASE_LINE + (rowsDrawn > 1 ? "\n" + ERASE_BELOW + "\u001b[A" : "");
        rowsDrawn = 0;
        return erase;
    }

    private String toTop() {
        return rowsDrawn > 1 ? "\r\u001b[" + (rowsDrawn - 1) + "A" : "\r";
    }

    /** Returns all to draw. A line that has ended keeps its place, until none is above it or its row is needed. */
    private String rows(int height) {
        StringBuilder left = new StringBuilder();
        int room = Math.max(1, height - unfinished.size());
        int leaving = 0;
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).ended && (i == 0 || lines.size() > room)) {
                left.append(ERASE_LINE).append(lines.remove(i--).text).append('\n');
                leaving++;
            }
        }
        List<String> rows = new ArrayList<>();
        int wrappedRows = 0;
        if (!unfinished.isEmpty() && (height > 1 || lines.isEmpty())) {
            rows.add(withEscapes(unfinished));
            wrappedRows = unfinished.size() - 1;
        }
        int shown = lines.size() > room ? Math.max(1, room - 1) : lines.size();
        lines.subList(0, shown).forEach(line -> rows.add(line.text));
        if (shown < lines.size() && shown < room) {
            StyledText more = StyledText.of("and " + (lines.size() - shown) + " more");
            rows.add(more.truncate(lines.get(0).width()).toString());
        }
        String stale = leaving + rows.size() + wrappedRows < rowsDrawn ? ERASE_BELOW : "";
        rowsDrawn = lines.isEmpty() ? 0 : rows.size() + wrappedRows;
        if (lines.isEmpty()) {
            rowInUse = !unfinished.isEmpty();
            unfinished = List.of();
        }
        return left + rows.stream().map(row -> ERASE_LINE + row).collect(Collectors.joining("\n")) + stale;
    }

    /** Calls no line while it holds the lock, since their owners hold locks of their own when they update them. */
    private void tick() {
        try {
            for (List<LiveLine> live = afterAWhile(); !live.isEmpty(); live = afterAWhile()) {
                live.forEach(line -> line.tick.run());
            }
        } catch (InterruptedException | RuntimeException ending) {
            // The owner of a line learns of a broken stream or clock from its own next use of it.
            lock.writeLock().lock();
            try {
                ticking = false;
            } finally {
                lock.writeLock().unlock();
            }
        }
    }

    /** Returns the lines to tick next. It forgets those of a terminal that has gone, as a test's does when the test ends. */
    @SuppressWarnings("ReferenceEquality") // There is one region for each terminal.
    private List<LiveLine> afterAWhile() throws InterruptedException {
        Thread.sleep(TICK_MILLIS);
        lock.writeLock().lock();
        try {
            if (!lines.isEmpty() && of(lines.get(0).channel) != this) {
                lines.clear();
                rowsDrawn = 0;
                unfinished = List.of();
            }
            ticking = !lines.isEmpty();
            return List.copyOf(lines);
        } finally {
            lock.writeLock().unlock();
        }
    }

    /** The text has been through an output, so its colours are reduced already. */
    private static String withEscapes(List<StyledText> rows) {
        return StyledText.join("", rows).toAnsi(ColorDepth.TRUE_COLOR);
    }
}
