package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.store.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What all tests of one JUnit run share. It lives in the root context's store, which closes it at the end. */
@SuppressWarnings("deprecation") // JUnit before 5.13 closes only a CloseableResource.
final class Run implements AutoCloseable, ExtensionContext.Store.CloseableResource {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(Run.class);

    final Mode mode;

    private final Map<String, Suite> suites = new ConcurrentHashMap<>();
    private final Map<Path, RunRecord> records = new ConcurrentHashMap<>();
    private final Map<String, Claim> claims = new ConcurrentHashMap<>();

    /** A test class and the record of its module. */
    record Suite(TestClass names, RunRecord record) {}

    private record Claim(String path, Object owner, String test) {}

    private Run(Mode mode) {
        this.mode = mode;
    }

    static Run of(ExtensionContext context) {
        ExtensionContext.Store store = context.getRoot().getStore(NAMESPACE);
        Run run = store.get(Run.class, Run.class);
        return run != null
                ? run
                : Objects.requireNonNull(
                        store.getOrComputeIfAbsent(Run.class, unused -> new Run(Mode.of(context)), Run.class));
    }

    Suite suiteOf(ExtensionContext test) {
        List<Class<?>> classes = new ArrayList<>(2);
        StringBuilder key = new StringBuilder();
        for (ExtensionContext at = test; at != null; at = at.getParent().orElse(null)) {
            Class<?> type = at.getTestClass().orElse(null);
            if (type != null && !classes.contains(type)) {
                classes.add(0, type);
                key.append(type.getName()).append(' ');
            }
        }
        Suite suite = suites.get(key.toString());
        if (suite == null) {
            Folders folders = new Folders(
                    Folders.moduleOf(classes.get(0)),
                    test.getConfigurationParameter(Folders.SCREENS_PROPERTY).orElse(null),
                    test.getConfigurationParameter(Folders.OUTPUT_PROPERTY).orElse(null));
            RunRecord fresh = new RunRecord(folders);
            RunRecord earlier = records.putIfAbsent(folders.module, fresh);
            suite = new Suite(new TestClass(classes), earlier == null ? fresh : earlier);
            suites.put(key.toString(), suite);
        }
        return suite;
    }

    /** Gives a file to one snapshot, ignoring letter case as some file systems do. */
    void claim(Folders folders, String path, Object owner, String test) {
        Claim other =
                claims.putIfAbsent(folders.screens + "/" + path.toLowerCase(Locale.ROOT), new Claim(path, owner, test));
        if (other == null) {
            return;
        }
        String file = folders.show(folders.screens.resolve(path));
        String sharing = other.path.equals(path)
                ? " would share the file " + file
                : " have files that differ only by letter case, which Windows and macOS take for one: " + other.path
                        + " and " + path;
        throw new IllegalStateException(
                other.owner.equals(owner)
                        ? "Two snapshots of " + test + sharing
                                + ". Give each a name of its own, as in snapshot.verify(\"after\", ...)."
                        : "The tests " + other.test + " and " + test + sharing + ". Rename one of them.");
    }

    @Override
    public void close() {
        if (!mode.isLaunched()) {
            for (RunRecord record : records.values()) {
                record.publish();
            }
        }
    }
}
