package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.store.FileNames;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The tests and classes that a running launcher saw fail or abort for another reason than a screen. */
public final class LateFailures {
    /** The launcher's listener and the extension have nothing but this to meet by. */
    private static final List<LateFailures> OPEN = new CopyOnWriteArrayList<>();

    private final Set<String> ids = ConcurrentHashMap.newKeySet();
    private final Set<String> prefixes = ConcurrentHashMap.newKeySet();

    public void open() {
        OPEN.add(this);
    }

    /** Takes JUnit's unique id, and what the paths of the test's or class's files start with. */
    public void add(String id, String prefix) {
        ids.add(id);
        prefixes.add(prefix);
    }

    public void close() {
        OPEN.remove(this);
        ids.clear();
        prefixes.clear();
    }

    static boolean areWatched() {
        return !OPEN.isEmpty();
    }

    /** Tells whether a test, or something around it, failed. */
    static boolean cover(String id) {
        for (LateFailures launcher : OPEN) {
            for (int end = id.length(); end > 0; end = id.lastIndexOf("/[", end - 1)) {
                if (launcher.ids.contains(id.substring(0, end))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The same for a test whose id was not worth keeping, by the names of its files. */
    static boolean mayCover(TestResult result) {
        for (LateFailures launcher : OPEN) {
            if (!launcher.prefixes.isEmpty()) {
                String path = result.owner().folder() + FileNames.method(result.method());
                if (launcher.prefixes.contains(result.owner().folder() + result.id())) {
                    return true;
                }
                for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 2) + 1) {
                    if (launcher.prefixes.contains(path.substring(0, end))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
