package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.store.FileNames;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;

/** Names the files of one test class, as it runs: an inherited test belongs to the subclass. */
public final class TestClass {
    private static final String SNAPSHOT = "dev.whirled.junit.Snapshot";

    private final String folder;
    private final String simpleName;
    private final Map<String, List<Method>> methodsByLowerName = new HashMap<>();

    /** Takes the class with those that it is {@code @Nested} in, outermost first. */
    public TestClass(List<Class<?>> classes) {

        folder = FileNames.folder(classes);
        simpleName = simpleName(classes);
        index(classes.get(classes.size() - 1));
    }

    /** Returns the path of a snapshot's file inside the screens folder. The id may be empty for a test that runs once. */
    public String path(Method method, String uniqueId, @Nullable String snapshotName) {
        StringBuilder stem = new StringBuilder(FileNames.method(method.getName()));
        if (isOverloaded(method) && !(method.getParameterCount() == 1 && isSnapshot(method.getParameterTypes()[0]))) {
            StringBuilder types = new StringBuilder();
            for (Class<?> type : method.getParameterTypes()) {
                types.append(types.isEmpty() ? "" : "-")
                        .append(type.getSimpleName().replace("[]", "Array"));
            }
            stem.append('-').append(types.isEmpty() ? "void" : FileNames.safe(types.toString()));
        }
        // JUnit numbers each invocation of a template in its id, as in [test-template-invocation:#2].
        for (int at = uniqueId.indexOf(":#"); at >= 0; at = uniqueId.indexOf(":#", at + 1)) {
            stem.append('-').append(uniqueId, at + 2, uniqueId.indexOf(']', at));
        }
        return folder + FileNames.file(stem.toString(), snapshotName);
    }

    /** Returns a test as {@code -Dtest=} selects it. */
    public String selector(Method method) {
        return simpleName + "#"
                + method.getName()
                        .replace(',', '?')
                        .replace('+', '?')
                        .replace('#', '?')
                        .replace('!', '?');
    }

    /** Returns the class's name without its package, as in {@code Outer$Inner}. */
    public static String simpleName(List<Class<?>> classes) {
        String outer = classes.get(0).getName();
        StringBuilder name = new StringBuilder(outer.substring(outer.lastIndexOf('.') + 1));
        for (Class<?> nested : classes.subList(1, classes.size())) {
            name.append('$').append(nested.getSimpleName());
        }
        return name.toString();
    }

    /** Tells by their default patterns whether a class is Failsafe's and not Surefire's. */
    public static boolean isForFailsafe(String simpleName) {
        return simpleName.matches("IT.*|.*IT(Case)?") && !simpleName.matches("Test.*|.*Test(s|Case)?");
    }

    public static boolean takesSnapshot(Method method) {
        for (Class<?> type : method.getParameterTypes()) {
            if (isSnapshot(type)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSnapshot(Class<?> type) {
        return type.getName().equals(SNAPSHOT);
    }

    /** Also refuses two screen tests whose names differ by letter case alone, even when only one of them runs. */
    private boolean isOverloaded(Method method) {
        boolean overloaded = false;
        for (Method other : methodsByLowerName.getOrDefault(method.getName().toLowerCase(Locale.ROOT), List.of())) {
            if (other.equals(method) || !AnnotationSupport.isAnnotated(other, Testable.class)) {
                continue;
            }
            if (other.getName().equals(method.getName())) {
                overloaded |= !Arrays.equals(other.getParameterTypes(), method.getParameterTypes());
            } else if (takesSnapshot(other)) {
                throw new IllegalStateException(
                        "The tests " + method.getName() + " and " + other.getName() + " of " + simpleName
                                + " differ only by letter case, so they would share a file on Windows and macOS. Rename one.");
            }
        }
        return overloaded;
    }

    private void index(@Nullable Class<?> type) {
        if (type == null || type == Object.class) {
            return;
        }
        for (Method method : type.getDeclaredMethods()) {
            if (!method.isSynthetic() && !Modifier.isStatic(method.getModifiers())) {
                String name = method.getName().toLowerCase(Locale.ROOT);
                List<Method> namesakes = methodsByLowerName.getOrDefault(name, new ArrayList<>(1));
                namesakes.add(method);
                methodsByLowerName.put(name, namesakes);
            }
        }
        index(type.getSuperclass());
        for (Class<?> implemented : type.getInterfaces()) {
            index(implemented);
        }
    }
}
