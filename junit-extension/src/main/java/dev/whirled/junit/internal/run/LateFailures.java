package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.store.FileNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The tests and classes that a running launcher saw fail or abort for another reason than a screen. */
public final class LateFailures {
    /** The launcher's listener and the extension have nothing but this to meet by. */
    private static final List<LateFailures> OPEN = new CopyOnWriteArrayList<>();

    private final Set<String> ids = ConcurrentHashMap.newKeySet();
    private final Set<String> prefixes = ConcurrentHashMap.newKeySet();

    /** The results that {@code Snapshot.run} has published while the test around it was still going on. */
    private final List<Published> published = new ArrayList<>(0);

    /** How many of those there were when each node began, where there were any. */
    private final Map<String, Integer> starts = new HashMap<>();

    private record Published(Class<?> testClass, Thread thread, Runnable retraction) {}

    public void open() {
        OPEN.add(this);
    }

    public synchronized boolean hasPublished() {
        return !published.isEmpty();
    }

    public synchronized void start(String id) {
        starts.put(id, published.size());
    }

    /** Takes JUnit's unique id, what the paths of the test's or class's files start with, and its outermost class. */
    public synchronized void add(String id, String prefix, Class<?> outermost) {
        ids.add(id);
        prefixes.add(prefix);
        for (Published result : published.subList(starts.getOrDefault(id, 0), published.size())) {
            if (result.thread.equals(Thread.currentThread())
                    || result.testClass.getNestHost().equals(outermost.getNestHost())) {
                result.retraction.run();
            }
        }
    }

    /** Has a result retracted if the test or class that is running goes on to fail. */
    static void watch(Class<?> testClass, Runnable retraction) {
        for (LateFailures launcher : OPEN) {
            synchronized (launcher) {
                launcher.published.add(new Published(testClass, Thread.currentThread(), retraction));
            }
        }
    }

    public synchronized void close() {
        OPEN.remove(this);
        published.clear();
        starts.clear();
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
