package dev.whirled.snapshot.internal.inline;

import dev.whirled.snapshot.internal.store.Folders;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** Finds the literals of calls that ran. It reads the source of each class once. */
public final class SiteFinder {
    private static final Map<ClassLoader, SiteFinder> FINDERS = new WeakHashMap<>();

    private final Map<List<Object>, SourceAsCompiled> sources = new HashMap<>();

    SiteFinder() {}

    /** Returns the finder for a class, which lasts as long as that class is loaded. */
    public static synchronized SiteFinder of(Class<?> caller) {
        return FINDERS.computeIfAbsent(caller.getClassLoader(), unused -> new SiteFinder());
    }

    /** Finds one call's literal. {@code all} are the calls of its test, which tell equal ones on a line apart. */
    public synchronized InlineSite find(Folders folders, InlineCall call, Collection<InlineCall> all)
            throws InlineRefusal {
        SourceAsCompiled source = sourceOf(folders, call);
        if (!source.certain() && !isKnownByItsValue(call, source.file())) {
            throw SourceAsCompiled.outdated();
        }
        SourceCall found = choose(source.file(), call, all);
        if (found.literal() == null) {
            throw new InlineRefusal("the argument of inline(...) is no literal. Write \"\" in its place");
        } else if (!found.onSnapshot()) {
            throw new InlineRefusal("the source does not show that this inline(...) is a Snapshot's."
                    + " Write it as snapshot.inline(...).verify(...)");
        }
        return new InlineSite(
                source.path(), call.line(), found.index(), source.file().checksum(), InlineText.checksum(call.value()));
    }

    /** Where lines may have moved, another literal of this value may stand where this one stood. Any new one is blank. */
    private static boolean isKnownByItsValue(InlineCall call, SourceFile file) {
        return !call.value().isBlank()
                && file.calls().stream().filter(other -> holds(other, call)).count() <= 1;
    }

    private static SourceCall choose(SourceFile file, InlineCall call, Collection<InlineCall> all)
            throws InlineRefusal {
        List<SourceCall> possible = file.callsOn(call.line()).stream()
                .filter(other -> other.literal() == null || holds(other, call))
                .toList();
        if (possible.isEmpty()) {
            throw new InlineRefusal("the source has changed since it was compiled, or has no literal in an inline(...)"
                    + " on that line. Compile the tests afresh and run them again");
        } else if (possible.size() == 1) {
            return possible.get(0);
        }
        List<InlineCall> twins = call.twinsAmong(all);
        if (twins.size() != possible.size()
                || !twins.contains(call)
                || !file.keepsOrderOf(possible)
                || !areInOrder(twins, possible)) {
            throw new InlineRefusal("its line has " + possible.size()
                    + " calls of inline(...) that cannot be told apart. Give each a line of its own");
        }
        return possible.get(twins.indexOf(call));
    }

    /** A compiler keeps the order within a method, and numbers lambdas in theirs unless one is within another. */
    private static boolean areInOrder(List<InlineCall> twins, List<SourceCall> written) {
        long methods = twins.stream().map(InlineCall::method).distinct().count();
        boolean sideBySide = methods == twins.size()
                && written.stream()
                        .allMatch(call -> call.startsLambda()
                                && call.depth() == written.get(0).depth());
        return methods == 1 || sideBySide;
    }

    private static boolean holds(SourceCall written, InlineCall call) {
        Token literal = written.literal();
        return literal != null && InlineText.checksum(literal.text()).equals(InlineText.checksum(call.value()));
    }

    private SourceAsCompiled sourceOf(Folders folders, InlineCall call) throws InlineRefusal {
        if (call.file().isEmpty() || call.line() < 1) {
            throw new InlineRefusal("its class does not name its source and lines. Compile the tests without -g:none");
        }
        List<Object> key = List.of(folders.module, call.caller().getName());
        SourceAsCompiled source = sources.get(key);
        if (source == null) {
            source = SourceAsCompiled.of(folders, call);
            sources.put(key, source);
        }
        return source;
    }
}
