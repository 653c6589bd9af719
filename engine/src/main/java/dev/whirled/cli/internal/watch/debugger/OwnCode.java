package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.ClassType;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.Location;
import com.sun.jdi.Method;
import com.sun.jdi.ReferenceType;
import dev.whirled.cli.internal.watch.model.MethodSource;
import dev.whirled.cli.internal.watch.model.SourceFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The loaded classes that are the program's own, which are those whose source is found, and where to stop in them. */
final class OwnCode {
    private static final int GETTER_LENGTH = 5;

    private final Launch launch;
    private final Map<Path, SourceFile> files = new HashMap<>();
    private final Map<ReferenceType, SourceFile> classes = new LinkedHashMap<>();
    private final Map<Method, MethodSource> methods = new LinkedHashMap<>();
    private @Nullable SourceFile mainFile;

    /** Why the program stops at a place. */
    enum Stop {
        LINE,
        /** A line that does nothing but return, such as a closing brace. */
        LAST_LINE,
        RETURN_VALUE,
        RETURN,
        /** The end of a constructor or an initializer, which is no step. */
        LEAVE
    }

    OwnCode(Launch launch) {
        this.launch = launch;
    }

    /** Takes a class that was just loaded, and returns those of its methods that are the program's own. */
    List<Method> add(ReferenceType type) {
        boolean isMain = type.name().equals(launch.mainClass());
        Optional<Path> path;
        try {
            path = launch.sources().find(type.name(), type.sourceName());
        } catch (AbsentInformationException e) {
            if (isMain) {
                throw withoutDebugInformation(type, "the name of its source file");
            }
            return List.of();
        }
        if (path.isEmpty() && isMain) {
            throw new IllegalArgumentException("Cannot find the source of " + type.name()
                    + ". Name the folder that holds the folders of its package with --source-path");
        } else if (path.isEmpty() || isSwitchTable(type)) {
            return List.of();
        }
        SourceFile file = files.computeIfAbsent(path.get(), SourcePath::read);
        mainFile = isMain ? file : mainFile;
        classes.put(type, file);
        List<Method> written =
                type.methods().stream().filter(OwnCode::isWritten).toList();
        written.forEach(method -> methods.put(method, describe(method, file)));
        return written;
    }

    boolean contains(ReferenceType type) {
        return classes.containsKey(type);
    }

    @Nullable
    SourceFile file(ReferenceType type) {
        return classes.get(type);
    }

    Set<Method> methods() {
        return methods.keySet();
    }

    /** Returns nothing for a place in the JDK, in a library, or in code that the compiler has made up. */
    @Nullable
    MethodSource source(Location location) {
        return contains(location.declaringType()) ? methods.get(location.method()) : null;
    }

    /** Returns the places in a method at which watching starts. */
    List<Location> places(Method method, StartPlace start) {
        SourceFile file = Objects.requireNonNull(file(method.declaringType()));
        if (start.isMethod(method.declaringType().name(), method.name())) {
            return List.of(method.location());
        }
        return start.isInFile(file.name(), file.equals(mainFile))
                ? lines(method).stream()
                        .filter(line -> line.lineNumber() == start.line())
                        .toList()
                : List.of();
    }

    /** Returns each line's starts, each round of a loop that lies within one line, and each return. */
    static Map<Location, Stop> stops(Method method) {
        NavigableMap<Long, Stop> stops = new TreeMap<>();
        lines(method).forEach(line -> stops.put(line.codeIndex(), Stop.LINE));
        Instructions code = Instructions.of(method.bytecodes());
        for (Instructions.Loop loop : code.loops()) {
            if (stops.subMap((long) loop.start(), true, (long) loop.end(), true).isEmpty()) {
                stops.put((long) loop.start(), Stop.LINE);
            }
        }
        boolean isVoid = method.signature().endsWith(")V");
        Stop plain = method.name().startsWith("<") ? Stop.LEAVE : Stop.RETURN;
        for (long offset : code.returns()) {
            stops.put(offset, !isVoid ? Stop.RETURN_VALUE : stops.containsKey(offset) ? Stop.LAST_LINE : plain);
        }
        Map<Location, Stop> places = new LinkedHashMap<>();
        stops.forEach((offset, stop) -> places.put(method.locationOfCodeIndex(offset), stop));
        return places;
    }

    /** Returns a method's variables. A class compiled with -g has no table for a method that has none. */
    static List<LocalVariable> variables(Method method) {
        try {
            return method.variables();
        } catch (AbsentInformationException e) {
            boolean hasSome = !method.isStatic() || !method.signature().startsWith("()");
            if (hasSome && !method.isSynthetic()) {
                throw withoutDebugInformation(method.declaringType(), "the names of its variables");
            }
            return List.of();
        }
    }

    private static List<Location> lines(Method method) {
        try {
            return method.allLineLocations();
        } catch (AbsentInformationException e) {
            throw withoutDebugInformation(method.declaringType(), "its line numbers");
        }
    }

    private static IllegalArgumentException withoutDebugInformation(ReferenceType type, String missing) {
        return new IllegalArgumentException(type.name() + " was compiled without debug information: it lacks " + missing
                + ". Compile it with javac -g (in Maven, leave maven.compiler.debug on), or name its .java file");
    }

    private static MethodSource describe(Method method, SourceFile file) {
        IntSummaryStatistics lines =
                lines(method).stream().mapToInt(Location::lineNumber).summaryStatistics();
        List<String> parameters = variables(method).stream()
                .filter(LocalVariable::isArgument)
                .map(LocalVariable::name)
                .toList();
        return new MethodSource(name(method), file, lines.getMin(), lines.getMax(), parameters);
    }

    private static String name(Method method) {
        String owner = TypeNames.simple(method.declaringType());
        if (method.isConstructor()) {
            return "new " + owner;
        } else if (method.isStaticInitializer()) {
            return "static " + owner;
        } else if (method.isSynthetic()) {
            String home = method.name().replaceAll("^lambda\\$|(\\$[0-9a-f]+)+$", "");
            return "lambda in " + (home.matches("new|static|null") ? owner : home);
        }
        return method.name();
    }

    private static boolean isSwitchTable(ReferenceType type) {
        return type.fields().stream().anyMatch(field -> field.name().startsWith("$SwitchMap$"));
    }

    /** Tells a method that has lines in the source from those that the compiler adds to enums, records and others. */
    private static boolean isWritten(Method method) {
        String call = method.name() + method.signature();
        if (method.isAbstract() || method.isNative() || method.isSynthetic()) {
            return call.startsWith("lambda$");
        } else if (!(method.declaringType() instanceof ClassType type)) {
            return true;
        } else if (type.isEnum()) {
            return !call.startsWith("values()") && !call.startsWith("valueOf(Ljava/lang/String;)");
        } else if (type.superclass().name().equals("java.lang.Record")) {
            boolean isAccessor = call.startsWith(method.name() + "()")
                    && type.fieldByName(method.name()) != null
                    && method.bytecodes().length == GETTER_LENGTH;
            return !isAccessor && !(method.isFinal() && method.name().matches("toString|hashCode|equals"));
        }
        return true;
    }
}
