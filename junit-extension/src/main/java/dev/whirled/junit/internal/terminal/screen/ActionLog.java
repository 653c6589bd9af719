package dev.whirled.junit.internal.terminal.screen;

import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Shot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A test's last actions, each with the screen as it stood when the next began or the test ended. */
public final class ActionLog {
    private static final int MAX_STEPS = 100;
    private static final int MAX_DESCRIPTION = 100;

    private final Deque<Shot> steps = new ArrayDeque<>();
    private @Nullable String current;
    private int count;

    public synchronized void begin(String description, Screen before) {
        end(before);
        String action = description
                .replace("\n", "\\n")
                .replace("\t", "\\t")
                .replace("\033", "\\e")
                .replaceAll("\\p{Cc}", "?");
        boolean tooLong = action.codePointCount(0, action.length()) > MAX_DESCRIPTION;
        current = ++count + ". "
                + (tooLong ? action.substring(0, action.offsetByCodePoints(0, MAX_DESCRIPTION)) + "..." : action);
    }

    public synchronized void end(Screen after) {
        if (current != null) {
            steps.add(new Shot(current, 0, after));
            current = null;
            if (steps.size() > MAX_STEPS) {
                steps.remove();
            }
        }
    }

    public synchronized List<Shot> upTo(Screen now) {
        List<Shot> all = new ArrayList<>(steps);
        if (current != null) {
            all.add(new Shot(current, 0, now));
        }
        return all;
    }
}
