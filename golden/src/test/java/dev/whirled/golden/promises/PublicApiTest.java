package dev.whirled.golden.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the list of all that is promised against the code. A line may be added to it, but none may go. */
class PublicApiTest {
    private static final Path LIST = Path.of("../docs/public-api.txt");

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("engine", "junit-extension")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                files.filter(file -> slashed(file).matches("(?!.*/internal/).*/[A-Z]\\w*\\.java"))
                        .sorted()
                        .forEach(sources::add);
            }
        }
        return sources;
    }

    @Test
    void theListIsCurrent() throws IOException, ClassNotFoundException {
        StringBuilder api = new StringBuilder();
        for (Path source : sources()) {
            String name = slashed(source)
                    .replaceFirst(".*/src/main/java/(.*)\\.java", "$1")
                    .replace('/', '.');
            describe(Class.forName(name, false, getClass().getClassLoader()), api);
        }
        if (Boolean.getBoolean("whirled.update")) {
            Files.writeString(LIST, api);
        }
        assertEquals(
                Files.readString(LIST),
                api.toString(),
                "The API changed. If that is meant for good, run with -Dwhirled.update=true");
        assertFalse(api.toString().contains(".internal."));
    }

    @Test
    void everyPublicTypeAndMemberHasAComment(@TempDir Path classes) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        List<String> options =
                List.of("-Xdoclint:missing/protected", "-Xmaxwarns", "100000", "-proc:none", "-d", classes.toString());
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            javac.getTask(null, files, found, options, null, files.getJavaFileObjectsFromPaths(sources()))
                    .call();
        }
        assertEquals(
                "",
                found.getDiagnostics().stream()
                        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR
                                || each.getMessage(Locale.ROOT).contains("no comment"))
                        .map(Object::toString)
                        .collect(Collectors.joining("\n")));
    }

    private static void describe(Class<?> type, StringBuilder api) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        String supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(supertype -> shorten(supertype.getTypeName()))
                .filter(name -> !name.matches("Object|Record|Annotation|Enum<.*"))
                .collect(Collectors.joining(", "));
        String kind = type.isAnnotation()
                ? "@interface"
                : type.isInterface()
                        ? "interface"
                        : type.isEnum()
                                ? "enum"
                                : type.isRecord()
                                        ? "record"
                                        : type.isSealed()
                                                ? "sealed class"
                                                : Modifier.isFinal(type.getModifiers()) ? "final class" : "class";
        api.append(kind)
                .append(' ')
                .append(type.getName())
                .append(supertypes.isEmpty() ? "" : " : " + supertypes)
                .append('\n');
        Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .<Member>flatMap(Stream::of)
                .filter(member ->
                        (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic())
                .filter(member -> !member.getName().matches("equals|hashCode|toString")
                        && !(type.isEnum()
                                && member instanceof Executable
                                && member.getName().matches("values|valueOf")))
                .map(member -> shorten(signature(member).replace(type.getName() + ".", ""))
                        .replaceAll("\\b(public|final|synchronized) ", ""))
                .sorted()
                .forEach(line -> api.append("    ").append(line).append('\n'));
        Stream.of(type.getDeclaredClasses())
                .sorted(Comparator.comparing(Class::getName))
                .forEach(nested -> describe(nested, api));
    }

    private static String signature(Member member) {
        return member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
    }

    /** Leaves out the packages of the JDK and of the API itself. */
    private static String shorten(String signature) {
        return signature
                .replaceAll("\\b(java|dev\\.whirled)(\\.(?!internal)[a-z]+)+\\.(?=[A-Z])", "")
                .replace(",", ", ")
                .replace(",  ", ", ");
    }

    private static String slashed(Path file) {
        return file.toString().replace('\\', '/');
    }
}
