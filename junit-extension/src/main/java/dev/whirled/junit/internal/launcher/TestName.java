package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.WithScreen;
import dev.whirled.junit.internal.run.TestClass;
import dev.whirled.snapshot.internal.store.FileNames;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Where a node of JUnit's tree stands in the code.
 *
 * @param classes the class, after those that it is {@code @Nested} in; empty for an engine
 * @param method the method, or null for a class
 */
record TestName(List<Class<?>> classes, @Nullable MethodSource method) {
    static TestName of(TestIdentifier test, TestPlan plan) {
        return of(test, plan::getParent, TestIdentifier::getSource);
    }

    static <N> TestName of(N node, Function<N, Optional<N>> parent, Function<N, Optional<TestSource>> source) {
        List<Class<?>> classes = new ArrayList<>();
        MethodSource method = null;
        for (N at = node; at != null; at = parent.apply(at).orElse(null)) {
            TestSource found = source.apply(at).orElse(null);
            if (found instanceof MethodSource outer) {
                // What lies below a method is a dynamic test, whose source may be anything.
                method = outer;
                classes.clear();
            } else if (found instanceof ClassSource type && !classes.contains(type.getJavaClass())) {
                classes.add(0, type.getJavaClass());
            } else if (found == null && !classes.isEmpty()) {
                break; // An engine. What is above it is a suite.
            }
        }
        return new TestName(classes, method);
    }

    /** Returns what the paths of all its files start with: a folder for a class, a part of a name for a method. */
    String prefix() {
        return classes.isEmpty()
                ? ""
                : FileNames.folder(className()) + (method == null ? "" : FileNames.method(methodName()));
    }

    /** Tells whether the extension sees it; for a class, whether the extension sees one of its own methods. */
    boolean mayBeAScreenTest() {
        if (classes.isEmpty()) {
            return false;
        }
        Predicate<AnnotatedElement> marked = element -> AnnotationSupport.isAnnotated(element, ScreenTest.class)
                || AnnotationSupport.isAnnotated(element, WithScreen.class);
        return classes.stream().anyMatch(marked)
                || !ReflectionSupport.findMethods(
                                classes.get(classes.size() - 1),
                                other -> (method == null || other.getName().equals(methodName()))
                                        && (marked.test(other)
                                                || List.of(other.getParameterTypes())
                                                        .contains(Snapshot.class)),
                                HierarchyTraversalMode.TOP_DOWN)
                        .isEmpty();
    }

    String className() {
        return TestClass.nameOf(classes);
    }

    String methodName() {
        return method == null ? "" : method.getMethodName();
    }

    /** Returns it as {@code -Dtest=} names it. */
    String selector() {
        return classes.isEmpty()
                ? "JUnit"
                : className().substring(className().lastIndexOf('.') + 1) + (method == null ? "" : "#" + methodName());
    }
}
