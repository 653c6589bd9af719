package dev.whirled.cli.internal.app;

import dev.whirled.animation.Visualization;
import dev.whirled.animation.VisualizationException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the class that APP stands for, and makes its instance. */
public final class Programs {
    private static final String KIND = Visualization.class.getName();

    private Programs() {}

    /** Returns the visualization that APP names or, where there is none, the class with a main method. */
    public static App find(@Nullable String app, ClassPath classPath, List<String> arguments) {
        return linking(app == null ? "the visualization" : app, () -> {
            if (app != null && app.toLowerCase(Locale.ROOT).endsWith(".java")) {
                CompiledSource source = CompiledSource.compile(Path.of(app), classPath);
                return new App(inSource(app, source, !arguments.isEmpty()), classPath, source);
            }
            return new App(onClassPath(app, classPath, !arguments.isEmpty()), classPath, null);
        });
    }

    public static Visualization instantiate(App app, List<String> arguments) {
        return linking(app.type().getName(), () -> instantiate(app.type(), arguments));
    }

    private static <T> T linking(String name, Supplier<T> action) {
        try {
            return action.get();
        } catch (LinkageError e) {
            throw new VisualizationException("Cannot load " + name + ": " + e, e.getCause());
        }
    }

    private static Class<?> inSource(String file, CompiledSource source, boolean withArguments) {
        List<Class<?>> found = candidates(source.classNames(), source);
        List<Class<?>> namesakes =
                named(found, Path.of(file).getFileName().toString().replaceFirst("\\.\\w+$", ""));
        return only(namesakes.isEmpty() ? found : namesakes, withArguments, file);
    }

    private static Class<?> onClassPath(@Nullable String app, ClassPath classPath, boolean withArguments) {
        if (app == null) {
            if (classPath.entries().isEmpty()) {
                throw new IllegalArgumentException(
                        "Name a visualization or a program: a .java file, or a class with -cp PATH");
            }
            return only(
                    candidates(classPath.classNames(), classPath.loader()), withArguments, "the class path's folders");
        }
        try {
            return Class.forName(app, false, classPath.loader());
        } catch (ClassNotFoundException e) {
            List<Class<?>> found = candidates(classPath.classNames(), classPath.loader());
            List<Class<?>> namesakes = named(found, app);
            if (namesakes.isEmpty()) {
                namesakes = named(matching(classPath.classNames(), classPath.loader(), App::hasMain), app);
            }
            if (namesakes.isEmpty()) {
                throw new IllegalArgumentException("There is no class " + app + ". "
                        + (found.isEmpty()
                                ? "Give its full name, and its folder or jar with -cp PATH"
                                : "These are " + kind(found) + ":" + list(found)));
            }
            return only(namesakes, withArguments, "the class path's folders");
        }
    }

    private static String kind(List<Class<?>> found) {
        return Visualization.class.isAssignableFrom(found.get(0)) ? "visualizations" : "classes with a main method";
    }

    private static List<Class<?>> named(List<Class<?>> types, String name) {
        return types.stream()
                .filter(type -> type.getSimpleName().equals(name) || name.equals(type.getCanonicalName()))
                .toList();
    }

    /** Returns the visualizations among some classes, or if there is none, those with a main method. */
    private static List<Class<?>> candidates(Collection<String> names, ClassLoader loader) {
        List<Class<?>> found = matching(
                names,
                loader,
                type -> Visualization.class.isAssignableFrom(type)
                        && type.getCanonicalName() != null
                        && canBeMade(type));
        return found.isEmpty()
                ? matching(names, loader, type -> !Visualization.class.isAssignableFrom(type) && App.hasMain(type))
                : found;
    }

    private static List<Class<?>> matching(Collection<String> names, ClassLoader loader, Predicate<Class<?>> test) {
        List<Class<?>> found = new ArrayList<>();
        for (String name : names) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                if (test.test(type)) {
                    found.add(type);
                }
            } catch (UnsupportedClassVersionError e) {
                throw e;
            } catch (ClassNotFoundException | LinkageError unrelated) {
                // A class that cannot be loaded is not one to offer.
            }
        }
        return found;
    }

    private static boolean canBeMade(Class<?> type) {
        return !Modifier.isAbstract(type.getModifiers()) && (has(type, false) || has(type, true));
    }

    /** Tells whether a class has a constructor that takes the arguments, or one that takes nothing. */
    private static boolean has(Class<?> type, boolean withArguments) {
        List<Class<?>> parameters = withArguments ? List.of(String[].class) : List.of();
        return Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(made -> List.of(made.getParameterTypes()).equals(parameters));
    }

    private static Class<?> only(List<Class<?>> candidates, boolean withArguments, String place) {
        List<Class<?>> fitting = candidates.stream()
                .filter(type -> Visualization.class.isAssignableFrom(type) && has(type, withArguments))
                .toList();
        List<Class<?>> found = fitting.isEmpty() ? candidates : fitting;
        if (found.isEmpty()) {
            throw new IllegalArgumentException(
                    "No class in " + place + " implements " + KIND
                            + " and has a constructor without parameters, or one that takes String..., and none has a main method that this Java can run");
        } else if (found.size() > 1) {
            throw new IllegalArgumentException("There are several " + kind(found) + " in " + place
                    + ". Name one (with Maven, as -Dwhirled.app=NAME):" + list(found));
        }
        return found.get(0);
    }

    private static String list(List<Class<?>> types) {
        return types.stream().map(type -> "\n  " + type.getName()).collect(Collectors.joining());
    }

    private static Visualization instantiate(Class<?> type, List<String> arguments) {
        if (!Visualization.class.isAssignableFrom(type)) {
            throw new IllegalArgumentException(
                    type.getName() + " does not implement " + KIND + ", and has no main method that this Java can run");
        } else if (!arguments.isEmpty() && !has(type, true)) {
            throw new IllegalArgumentException(
                    type.getName() + " takes no arguments. Leave them out, or give it a constructor "
                            + type.getSimpleName() + "(String... arguments)");
        }
        boolean withArguments = !arguments.isEmpty() || !has(type, false);
        try {
            Constructor<?> constructor =
                    withArguments ? type.getDeclaredConstructor(String[].class) : type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return (Visualization)
                    (withArguments
                            ? constructor.newInstance((Object) arguments.toArray(new String[0]))
                            : constructor.newInstance());
        } catch (InvocationTargetException e) {
            throw new VisualizationException(
                    "The constructor of " + type.getName() + " failed: " + e.getCause(), e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    type.getName()
                            + " must be a concrete class with a constructor that has no parameters, or takes String...",
                    e);
        }
    }
}
