package dev.whirled.cli.internal.app;

import dev.whirled.animation.Visualization;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The class that APP stands for: a visualization, or else a program with a main method.
 *
 * @param source what was compiled with it, if APP was a .java file
 */
public record App(
        Class<?> type, ClassPath classPath, @Nullable CompiledSource source) {
    /** The first Java that runs a main method that is not public and static, or has no parameter. */
    private static final int INSTANCE_MAIN = 25;

    public boolean isWatched() {
        return !Visualization.class.isAssignableFrom(type) && hasMain(type);
    }

    /** Tells whether this Java's launcher can start a class. */
    static boolean hasMain(Class<?> type) {
        boolean isLenient = Runtime.version().feature() >= INSTANCE_MAIN;
        return Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()))
                .filter(method -> method.getName().equals("main") && method.getReturnType() == void.class)
                .anyMatch(method -> {
                    int modifiers = method.getModifiers();
                    boolean takesArguments = List.of(method.getParameterTypes()).equals(List.of(String[].class));
                    return isLenient
                            ? !Modifier.isPrivate(modifiers) && (takesArguments || method.getParameterCount() == 0)
                            : takesArguments && Modifier.isPublic(modifiers) && Modifier.isStatic(modifiers);
                });
    }
}
