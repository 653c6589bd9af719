package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.run.TestClass;
import dev.whirled.snapshot.internal.store.FileNames;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/**
 * Where a node of JUnit's tree stands in the code.
 *
 * @param classes the class, after those that it is {@code @Nested} in; empty for the engine
 * @param method the method, or null for a class
 */
record TestName(List<Class<?>> classes, @Nullable Method method) {
    static <N> TestName of(N node, Function<N, Optional<N>> parent, Function<N, Optional<TestSource>> source) {
        List<TestSource> sources = new ArrayList<>();
        for (N at = node; at != null; at = parent.apply(at).orElse(null)) {
            source.apply(at).ifPresent(found -> sources.add(0, found));
        }
        List<Class<?>> classes = new ArrayList<>();
        for (TestSource found : sources) {
            if (found instanceof MethodSource method) {
                return new TestName(classes, method.getJavaMethod());
            } else if (found instanceof ClassSource type && !classes.contains(type.getJavaClass())) {
                classes.add(type.getJavaClass());
            }
        }
        return new TestName(classes, null);
    }

    /** Returns what the paths of all its files start with: a folder for a class, a part of a name for a method. */
    String prefix() {
        return classes.isEmpty()
                ? ""
                : FileNames.folder(classes) + (method == null ? "" : FileNames.method(method.getName()));
    }

    String selector() {
        return classes.isEmpty()
                ? "JUnit"
                : TestClass.simpleName(classes) + (method == null ? "" : "#" + method.getName());
    }
}
