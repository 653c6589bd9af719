package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.modules.ModuleAccess;
import dev.whirled.junit.internal.run.TestClass;
import dev.whirled.snapshot.internal.results.GoalRun;
import dev.whirled.snapshot.internal.store.Modules;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;

/** Under a Maven goal, keeps only the screen tests of those that the build would run. Otherwise it keeps all. */
public final class ScreenTestFilter implements PostDiscoveryFilter {
    static {
        ModuleAccess.ensure();
    }

    private static final FilterResult KEPT = FilterResult.included(null);

    /** How a call of {@code Snapshot.run} reads in a class file. */
    private static final String RUN =
            "(Ljava/lang/Class;Ljava/lang/String;IILorg/junit/jupiter/api/function/ThrowingConsumer;)V";

    private final @Nullable GoalRun goal = GoalRun.ofThisJvm();
    private final Map<List<Class<?>>, TestClass> classes = new HashMap<>();
    private final Map<Class<?>, Boolean> callers = new HashMap<>();

    /** Called by JUnit. */
    public ScreenTestFilter() {}

    @Override
    public FilterResult apply(TestDescriptor descriptor) {
        if (goal == null) {
            return KEPT;
        } else if (descriptor.getChildren().isEmpty()) {
            return choose(descriptor, goal);
        } else if (isSuiteWithoutScreenTests(descriptor, goal)) {
            // JUnit takes out only what has no children, and fails a suite that is left with none.
            descriptor.removeFromHierarchy();
        }
        return KEPT;
    }

    private boolean isSuiteWithoutScreenTests(TestDescriptor node, GoalRun goal) {
        List<UniqueId.Segment> path = node.getUniqueId().getSegments();
        return path.get(path.size() - 1).getType().equals("suite")
                && node.getDescendants().stream()
                        .noneMatch(test -> test.getChildren().isEmpty()
                                && choose(test, goal).included());
    }

    private synchronized FilterResult choose(TestDescriptor test, GoalRun goal) {
        TestName name = TestName.of(test, TestDescriptor::getParent, TestDescriptor::getSource);
        MethodSource method = name.method();
        boolean chosen = name.classes().stream().anyMatch(this::callsRun);
        if (!chosen
                && method != null
                && !name.classes().isEmpty()
                && test.getUniqueId().toString().contains("[engine:junit-jupiter]")) {
            TestClass type = classOf(name.classes(), goal);
            chosen = type.isScreenTest(method.getJavaMethod()) || type.hasLeftAGoldenFile(method.getJavaMethod());
        }
        if (chosen && goal.has(GoalRun.Kind.WANTS_NAMES)) {
            goal.note(GoalRun.Kind.FOUND, name.selector());
            chosen = false;
        }
        return chosen ? KEPT : FilterResult.excluded("not a screen test");
    }

    /** Tells the goal of each class, so that it knows which files no method is left for. */
    private TestClass classOf(List<Class<?>> chain, GoalRun goal) {
        TestClass known = classes.get(chain);
        if (known == null) {
            known = new TestClass(chain);
            classes.put(chain, known);
            List<String> fields = new ArrayList<>(List.of(
                    Modules.of(chain.get(0)).toAbsolutePath().normalize().toString(), TestClass.nameOf(chain)));
            fields.addAll(known.members());
            goal.note(GoalRun.Kind.CLASS, fields.toArray(String[]::new));
            if (chain.size() > 1) {
                classOf(chain.subList(0, chain.size() - 1), goal);
            }
        }
        return known;
    }

    /** No signature tells of {@code Snapshot.run}, so this reads the class, those in it and those above it. */
    private boolean callsRun(@Nullable Class<?> type) {
        if (type == null || type.getClassLoader() == null) {
            return false;
        }
        return callers.computeIfAbsent(type, ScreenTestFilter::mentionsRun) || callsRun(type.getSuperclass());
    }

    private static boolean mentionsRun(Class<?> type) {
        Deque<String> waiting = new ArrayDeque<>(List.of(type.getName().replace('.', '/')));
        Set<String> seen = new HashSet<>(waiting);
        // A class file names the classes in it, such as those of Kotlin's and Groovy's lambdas.
        Pattern inner = Pattern.compile(Pattern.quote(waiting.getFirst()) + "\\$[\\w$]+");
        for (String name; (name = waiting.poll()) != null; ) {
            try (InputStream in = type.getResourceAsStream("/" + name + ".class")) {
                String bytes = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                if (bytes.contains(RUN)
                        || (bytes.contains("groovy/lang/") && bytes.matches("(?s).*dev.whirled.junit.Snapshot.*"))) {
                    return true;
                }
                inner.matcher(bytes)
                        .results()
                        .map(match -> match.group())
                        .filter(seen::add)
                        .forEach(waiting::add);
            } catch (IOException unreadable) {
                return true;
            }
        }
        return false;
    }
}
