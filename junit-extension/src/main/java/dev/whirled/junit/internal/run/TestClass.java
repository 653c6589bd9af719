package dev.whirled.junit.internal.run;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.snapshot.internal.results.OwningClass;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Modules;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;

/** Names the files of one test class, as it runs: an inherited test belongs to the subclass. */
public final class TestClass {

    private final List<Class<?>> classes;
    private final String folder;
    private final Map<String, List<Method>> methodsByLowerName = new HashMap<>();
    private final List<String> innerClasses = new ArrayList<>();

    /** Whether every test gets a snapshot, through a constructor or a method that runs around it. */
    private boolean shared;

    /** Takes the class with those that it is {@code @Nested} in, outermost first. */
    TestClass(List<Class<?>> classes) {
        this.classes = classes;
        folder = FileNames.folder(nameOf(classes));
        index(classes.get(classes.size() - 1));
        shared |= classes.size() > 1 && new TestClass(classes.subList(0, classes.size() - 1)).shared;
    }

    /** Returns the outermost class's binary name, and a {@code $} before the name of each other. */
    public static String nameOf(List<Class<?>> classes) {
        StringBuilder name = new StringBuilder(classes.get(0).getName());
        for (Class<?> nested : classes.subList(1, classes.size())) {
            name.append('$').append(nested.getSimpleName());
        }
        return name.toString();
    }

    private boolean isScreenTest(Method method) {
        return shared || takesSnapshot(method) || AnnotationSupport.isAnnotated(method, ScreenTest.class);
    }

    /** Returns what can own golden files in its folder, as {@link OwningClass#members()} lists it. */
    List<String> members() {
        List<String> members = new ArrayList<>(innerClasses);
        for (List<Method> alike : methodsByLowerName.values()) {
            for (Method method : alike) {
                if (isScreenTest(method)) {
                    members.add(FileNames.method(method.getName()));
                }
            }
        }
        return members;
    }

    static OwningClass owner(List<Class<?>> classes, Folders folders, @Nullable List<String> members) {
        Path location = Modules.locationOf(classes.get(0));
        // The build folder, which holds the results, may lie outside the module.
        boolean isOwn = location != null
                && (location.startsWith(folders.module) || location.startsWith(folders.output.resolveSibling("")))
                && Objects.equals(location.getRoot(), folders.module.getRoot())
                && location.toFile().isDirectory();
        return new OwningClass(
                nameOf(classes), isOwn ? Folders.slashed(folders.module.relativize(location)) : "", members);
    }

    /** Tells whether a class that results name is still there, with a method if one is given. In doubt, it is. */
    static boolean exists(String className, @Nullable String method, @Nullable ClassLoader loader) {
        try {
            Class<?> type = Class.forName(className, false, loader);
            TestClass names = new TestClass(List.of(type));
            // A nested test may get its snapshot from a class around it.
            return method == null
                    || names.methodsByLowerName.getOrDefault(method.toLowerCase(Locale.ROOT), List.of()).stream()
                            .anyMatch(other -> other.getName().equals(method)
                                    && (type.isMemberClass() || names.isScreenTest(other)));
        } catch (ClassNotFoundException e) {
            // An inherited nested class has no file under that name.
            int last = className.lastIndexOf('$');
            return last > 0 && hasInner(className.substring(0, last), className.substring(last + 1), loader);
        } catch (LinkageError unloadable) {
            return true;
        }
    }

    private static boolean hasInner(String outer, String inner, @Nullable ClassLoader loader) {
        try {
            return new TestClass(List.of(Class.forName(outer, false, loader)))
                    .innerClasses.contains(FileNames.folder(inner));
        } catch (ClassNotFoundException | LinkageError e) {
            return exists(outer, null, loader);
        }
    }

    /** Returns what the paths of a method's files start with, inside the screens folder. */
    String base(Method method) {
        StringBuilder base = new StringBuilder(folder).append(FileNames.method(method.getName()));
        if (isOverloaded(method) && !(method.getParameterCount() == 1 && takesSnapshot(method))) {
            StringBuilder types = new StringBuilder();
            for (Class<?> type : method.getParameterTypes()) {
                types.append(types.isEmpty() ? "" : "-")
                        .append(type.getSimpleName().replace("[]", "Array"));
            }
            base.append('-').append(types.isEmpty() ? "void" : FileNames.safe(types.toString()));
        }
        return base.toString();
    }

    private static boolean takesSnapshot(Executable method) {
        for (Class<?> type : method.getParameterTypes()) {
            if (type == Snapshot.class) {
                return true;
            }
        }
        return false;
    }

    private static boolean runsAroundEach(Method method) {
        // Searching the annotations of annotations is slow, and most of these methods are marked as screen tests.
        return !method.isAnnotationPresent(ScreenTest.class)
                && (AnnotationSupport.isAnnotated(method, BeforeEach.class)
                        || AnnotationSupport.isAnnotated(method, AfterEach.class));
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
            } else if (takesSnapshot(other) && isScreenTest(method)) {
                throw new IllegalStateException(
                        "The tests " + method.getName() + " and " + other.getName() + " of " + nameOf(classes)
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
                List<Method> alike = methodsByLowerName.getOrDefault(name, new ArrayList<>(1));
                alike.add(method);
                methodsByLowerName.put(name, alike);
                shared |= takesSnapshot(method) && runsAroundEach(method);
            }
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            shared |= takesSnapshot(constructor);
        }
        for (Class<?> inner : type.getDeclaredClasses()) {
            innerClasses.add(FileNames.folder(inner.getSimpleName()));
        }
        index(type.getSuperclass());
        for (Class<?> implemented : type.getInterfaces()) {
            index(implemented);
        }
    }
}
