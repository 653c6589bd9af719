package dev.whirled.text.internal;

import dev.whirled.text.ColorDepth;
import dev.whirled.text.Output;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    private StyledText unfinished = StyledText.of();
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
        // Erasing first: after a line that fills the width, erasing would take its last cell.
        String direct = replacesLine ? "\r" + ERASE_LINE + text : text;
        lock.readLock().lock();
        try {
            if (lines.isEmpty()) {
                channel.write(direct);
                return;
            }
        } finally {
            lock.readLock().unlock();
        }
        lock.writeLock().lock();
        try {
            if (lines.isEmpty()) {
                channel.write(direct);
            } else {
                printAbove(channel, (replacesLine ? "" : withEscapes(unfinished)) + text);
            }
        } finally {
            lock.writeLock().unlock();
        }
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
            line.channel.write(toTop() + rows(line.channel.output().height()));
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
            if (lines.remove(line)) {
                line.channel.write(toTop()
                        + ERASE_LINE
                        + eraseOtherRows()
                        + rows(line.channel.output().height()));
            }
        } finally {
            lock.writeLock().unlock();
        }
    }

    @SuppressWarnings("ReferenceEquality") // The very same stream takes all in one write, which does not flicker.
    private void printAbove(Channel channel, String text) {
        int lastLine = text.lastIndexOf('\n') + 1;
        StringBuilder ended = new StringBuilder(text.substring(0, lastLine));
        int width = Math.max(2, channel.output().width() - 1);
        StyledText rest = StyledText.of(text.substring(lastLine)).lines().get(0);
        while (rest.width() > width) {
            StyledText row = rest.slice(0, width);
            ended.append(withEscapes(row)).append('\n');
            rest = rest.subSequence(row.length(), rest.length());
        }
        unfinished = rest;
        Channel live = lines.get(0).channel;
        String erase = toTop() + ERASE_LINE + eraseOtherRows();
        String rows = "\r" + rows(live.output().height());
        if (live.target() == channel.target()) {
            live.write(erase + ended + rows);
        } else {
            live.write(erase);
            channel.write(ended.toString());
            live.write(rows);
        }
    }

    /** From the top left corner, some terminals would answer an erase of all below by keeping the screen in their history. */
    private String eraseOtherRows() {
        boolean several = rowsDrawn > 1;
        rowsDrawn = 0;
        return several ? "\n" + ERASE_BELOW + "\u001b[A" : "";
    }

    private String toTop() {
        return rowsDrawn > 1 ? "\r\u001b[" + (rowsDrawn - 1) + "A" : "\r";
    }

    /** Returns all to draw. A line that has ended keeps its place, until none is above it or its row is needed. */
    private String rows(int height) {
        StringBuilder left = new StringBuilder();
        int room = Math.max(1, height - (unfinished.isEmpty() ? 0 : 1));
        int leaving = 0;
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).ended && (i == 0 || lines.size() > room)) {
                left.append(ERASE_LINE).append(lines.remove(i--).text).append('\n');
                leaving++;
            }
        }
        List<String> rows = new ArrayList<>();
        if (!unfinished.isEmpty() && (height > 1 || lines.isEmpty())) {
            rows.add(withEscapes(unfinished));
        }
        int shown = lines.size() > room ? Math.max(1, room - 1) : lines.size();
        lines.subList(0, shown).forEach(line -> rows.add(line.text));
        if (shown < lines.size() && shown < room) {
            StyledText more = StyledText.of("and " + (lines.size() - shown) + " more");
            rows.add(more.truncate(lines.get(0).width()).toString());
        }
        String stale = leaving + rows.size() < rowsDrawn ? ERASE_BELOW : "";
        rowsDrawn = lines.isEmpty() ? 0 : rows.size();
        unfinished = lines.isEmpty() ? StyledText.of() : unfinished;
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
                unfinished = StyledText.of();
            }
            ticking = !lines.isEmpty();
            return List.copyOf(lines);
        } finally {
            lock.writeLock().unlock();
        }
    }

    /** The text has been through an output, so its colours are reduced already. */
    private static String withEscapes(StyledText text) {
        return text.toAnsi(ColorDepth.TRUE_COLOR);
    }
}
