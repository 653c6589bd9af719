package dev.whirled.benchmarks;

import dev.whirled.widget.table.Table;
import dev.whirled.widget.table.TableStyle;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Times 1,000 passing tests of one 80x24 screen each, as whole processes of JUnit's console launcher. */
final class Snapshots {
    private static final int CLASSES = 10;
    private static final int TESTS_A_CLASS = 100;

    /** The same screen twice: as a template for Whirled, and as a ready string for the others. */
    private static final String SCREENS = """
            package bench;
            import org.junit.jupiter.api.extension.*;
            @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
            @org.junit.jupiter.api.Test @ExtendWith(EmptyExtension.class) @interface Empty {}
            class EmptyExtension implements ParameterResolver, AfterEachCallback {
                public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) { return true; }
                public Object resolveParameter(ParameterContext parameter, ExtensionContext test) { return new StringBuilder(); }
                public void afterEach(ExtensionContext test) {}
            }
            class Screens {
                static String line(int test, int row) {
                    return new StringBuilder("Test ").append(test).append(", row ").append(row).append(": peas in a pod").toString();
                }
                static String text(int test) {
                    StringBuilder text = new StringBuilder("┏").append("━".repeat(78)).append("┓\\n");
                    for (int row = 0; row < 22; row++) {
                        String line = line(test, row);
                        text.append("┃").append(line).append(" ".repeat(78 - line.length())).append("┃\\n");
                    }
                    return text.append("┗").append("━".repeat(78)).append("┛").toString();
                }
                static String file(int test) throws Exception {
                    java.nio.file.Path file = java.nio.file.Path.of("text", Integer.toString(test));
                    if (Boolean.getBoolean("save")) {
                        java.nio.file.Files.createDirectories(file.getParent());
                        java.nio.file.Files.writeString(file, Templates.of(test).render(80, 24).toString());
                    }
                    return java.nio.file.Files.readString(file);
                }
            }
            class Templates {
                static dev.whirled.template.Template of(int test) {
                    Object[] lines = new Object[22];
                    for (int row = 0; row < 22; row++) {
                        lines[row] = Screens.line(test, row);
                    }
                    return dev.whirled.template.Template.of(lines).flow(dev.whirled.template.Flow.T2B).border();
                }
            }
            """;

    /** A way to test: its test method, in which N is the test's number, and the jars that it needs besides JUnit. */
    private enum Kit {
        FLOOR(
                "@org.junit.jupiter.api.Test void tN() throws Exception { org.junit.jupiter.api.Assertions.assertEquals(Screens.file(N), Screens.text(N)); }",
                "none"),
        WHIRLED(
                "@dev.whirled.junit.ScreenTest void tN(dev.whirled.junit.Snapshot s) { s.verify(Templates.of(N)); }",
                "whirled|banana|java-diff|jspecify"),
        SELFIE(
                "@org.junit.jupiter.api.Test void tN() { com.diffplug.selfie.Selfie.expectSelfie(Screens.text(N)).toMatchDisk(); }",
                "selfie|kotlin|okio"),
        /** The floor's work under an extension that does nothing: what JUnit itself charges for any extension. */
        EMPTY_EXTENSION(
                "@Empty void tN(StringBuilder s) throws Exception { org.junit.jupiter.api.Assertions.assertEquals(Screens.file(N), Screens.text(N)); }",
                "none");

        private final String method;
        private final String jars;

        Kit(String method, String jars) {
            this.method = method;
            this.jars = jars;
        }

        boolean inHeadline() {
            return this == WHIRLED || this == EMPTY_EXTENSION;
        }
    }

    private Snapshots() {}

    /** Returns Whirled's time over that of the extension that does nothing. */
    static String measure(int rounds) throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            List<Command> commands = new ArrayList<>();
            List<Samples> times = new ArrayList<>();
            for (Kit kit : Kit.values()) {
                commands.add(prepare(kit, new Scratch(scratch.folder().resolve(kit.name()))));
                times.add(new Samples());
            }
            for (int round = 0; round < rounds; round++) {
                for (int i = 0; i < commands.size(); i++) {
                    int turn = (round + i) % commands.size();
                    // The headline ratio needs the most rounds.
                    if (Kit.values()[turn].inHeadline() || round < rounds / 3) {
                        times.get(turn).add(commands.get(turn).milliseconds());
                    }
                }
            }
            Samples empty = times.get(List.of(Kit.values()).indexOf(Kit.EMPTY_EXTENSION));
            Table table =
                    Table.of().style(TableStyle.MARKDOWN).heading("1,000 tests", "ms", "over the empty extension");
            for (int i = 0; i < times.size(); i++) {
                table.row(
                        Kit.values()[i].name().toLowerCase(Locale.ROOT).replace('_', ' '),
                        times.get(i),
                        Samples.format(times.get(i).over(empty)));
            }
            table.print();
            return "snapshot "
                    + Samples.format(times.get(List.of(Kit.values()).indexOf(Kit.WHIRLED))
                            .over(empty));
        }
    }

    private static Command prepare(Kit kit, Scratch project) throws IOException, InterruptedException {
        List<String> javac = new ArrayList<>(List.of(
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-cp",
                jars(".*"),
                "-d",
                project.folder().resolve("classes").toString()));
        javac.add(project.write("src/test/java/bench/Screens.java", SCREENS).toString());
        for (int number = 0; number < CLASSES; number++) {
            StringBuilder source = new StringBuilder("package bench; class S" + number + "Test {\n");
            for (int test = 0; test < TESTS_A_CLASS; test++) {
                // Names of one width: Selfie loses snapshots otherwise.
                source.append(kit.method.replace("N", Integer.toString(1000 + number * TESTS_A_CLASS + test)))
                        .append('\n');
            }
            javac.add(project.write("src/test/java/bench/S" + number + "Test.java", source + "}")
                    .toString());
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("The generated tests do not compile");
        }
        launch(project, kit.jars + "|whirled", "-Dsave=true", "-Dwhirled.update=true", "-Dselfie=overwrite")
                .milliseconds();
        Command timed = launch(project, kit.jars, "-Dselfie=readonly");
        timed.milliseconds();
        return timed;
    }

    private static Command launch(Scratch project, String jars, String... options) throws IOException {
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        words.addAll(List.of(options));
        words.addAll(List.of("-cp", "classes" + File.pathSeparator + jars("junit|opentest4j|apiguardian|" + jars)));
        words.addAll(List.of(
                "org.junit.platform.console.ConsoleLauncher",
                "execute",
                "--scan-classpath=classes",
                "--details=summary"));
        return new Command(project.folder(), words, " " + CLASSES * TESTS_A_CLASS + " tests successful");
    }

    private static String jars(String names) throws IOException {
        try (Stream<Path> jars = Files.list(Path.of("target/lib").toAbsolutePath())) {
            return jars.filter(jar -> String.valueOf(jar.getFileName()).matches("(" + names + ").*"))
                    .map(Path::toString)
                    .sorted()
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }
}
