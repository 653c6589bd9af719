package dev.whirled.snapshot.internal.inline;

import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the literals of calls that ran. It reads each source once, so it is not misled when the run rewrites one. */
public final class SiteFinder {
    private record Source(String path, SourceFile file, boolean newerThanClass) {}

    private static final Map<ClassLoader, SiteFinder> FINDERS = new WeakHashMap<>();

    private final Map<List<Object>, Source> sources = new HashMap<>();

    SiteFinder() {}

    /** Returns the finder for a class, which lasts as long as that class is loaded. */
    public static synchronized SiteFinder of(Class<?> caller) {
        return FINDERS.computeIfAbsent(caller.getClassLoader(), unused -> new SiteFinder());
    }

    /** Finds one call's literal. {@code all} are the calls of its test, which tell equal ones on a line apart. */
    public synchronized InlineSite find(Path module, InlineCall call, Collection<InlineCall> all) throws InlineRefusal {
        Source source = sourceOf(module.toAbsolutePath().normalize(), call);
        SourceCall found = choose(source.file.callsOn(call.line()), call, all);
        if (found.literal() == null) {
            throw new InlineRefusal("the argument of inline(...) is no literal. Write \"\" in its place");
        } else if (!found.onSnapshot()) {
            throw new InlineRefusal("the source does not show that this inline(...) is a Snapshot's."
                    + " Write it as snapshot.inline(...).verify(...)");
        } else if (source.newerThanClass
                && source.file.calls().stream()
                                .filter(other -> holds(other, call))
                                .count()
                        > 1) {
            // Lines may have moved, so that an equal literal now stands where this one stood.
            throw changed();
        }
        return new InlineSite(
                source.path, call.line(), found.index(), source.file.checksum(), InlineText.checksum(call.value()));
    }

    private static SourceCall choose(List<SourceCall> onLine, InlineCall call, Collection<InlineCall> all)
            throws InlineRefusal {
        List<SourceCall> possible = onLine.stream()
                .filter(other -> other.literal() == null || holds(other, call))
                .toList();
        if (possible.isEmpty()) {
            throw changed();
        } else if (possible.size() == 1) {
            return possible.get(0);
        }
        List<InlineCall> twins = call.twinsAmong(all);
        if (twins.size() != possible.size()
                || !twins.contains(call)
                || possible.stream().anyMatch(SourceCall::inLoopHeader)) {
            throw new InlineRefusal("its line has " + possible.size()
                    + " calls of inline(...) that cannot be told apart. Give each a line of its own");
        }
        return possible.get(twins.indexOf(call));
    }

    private static boolean holds(SourceCall written, InlineCall call) {
        Token literal = written.literal();
        return literal != null && InlineText.checksum(literal.text()).equals(InlineText.checksum(call.value()));
    }

    private static InlineRefusal changed() {
        return new InlineRefusal("the source has changed since it was compiled, or has no literal in an inline(...) on"
                + " that line. Compile the tests afresh and run them again");
    }

    private Source sourceOf(Path module, InlineCall call) throws InlineRefusal {
        if (call.file().isEmpty() || call.line() < 1) {
            throw new InlineRefusal("its class does not name its source and lines. Compile the tests without -g:none");
        }
        List<Object> key = List.of(module, call.caller().getPackageName(), call.file());
        Source source = sources.get(key);
        if (source == null) {
            Path classFile = classFileOf(call.caller());
            Path file = fileOf(module, call, classFile);
            String path = Folders.slashed(module.relativize(file));
            source = new Source(
                    path, SourceFile.read(module, TestSources.resolve(module, path)), isNewer(file, classFile));
            sources.put(key, source);
        }
        return source;
    }

    private static Path fileOf(Path module, InlineCall call, @Nullable Path classFile) throws InlineRefusal {
        Syntax.of(call.file());
        List<Path> files = TestSources.find(module, call.caller().getPackageName(), call.file());
        if (files.isEmpty()) {
            throw new InlineRefusal(call.file() + " is in no test folder of this module, such as src/test."
                    + " Only test sources are rewritten: paste the screen in");
        } else if (files.size() == 1) {
            return files.get(0);
        }
        // Gradle names a folder of classes after its source set.
        String compiled = classFile == null || !classFile.startsWith(module)
                ? ""
                : "/" + Folders.slashed(module.relativize(classFile)).replace("/test-classes/", "/test/");
        String inPackage = "/" + call.caller().getName().replace('.', '/') + ".class";
        List<Path> ofSet = files.stream()
                .filter(file -> compiled.endsWith("/" + TestSources.setOf(module, file) + inPackage))
                .toList();
        if (ofSet.size() != 1) {
            throw new InlineRefusal("its class may come from "
                    + String.join(
                            " or ",
                            files.stream()
                                    .map(file -> Folders.slashed(module.relativize(file)))
                                    .toList())
                    + ". Rename one");
        }
        return ofSet.get(0);
    }

    private static @Nullable Path classFileOf(Class<?> type) {
        URL url = type.getResource("/" + type.getName().replace('.', '/') + ".class");
        try {
            return url != null && url.getProtocol().equals("file") ? Path.of(url.toURI()) : null;
        } catch (URISyntaxException | IllegalArgumentException notAFile) {
            return null;
        }
    }

    private static boolean isNewer(Path source, @Nullable Path classFile) {
        try {
            return classFile != null
                    && Files.getLastModifiedTime(source).compareTo(Files.getLastModifiedTime(classFile)) > 0;
        } catch (IOException gone) {
            return true;
        }
    }
}
