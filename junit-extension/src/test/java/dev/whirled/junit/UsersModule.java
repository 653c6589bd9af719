package dev.whirled.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.console.ToolException;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.tools.Approver;
import dev.whirled.snapshot.internal.tools.ResultTools;
import dev.whirled.text.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDirFactory;

/** A user's module with one test class, which is compiled from its source and run through JUnit. */
final class UsersModule {
    static final String SOURCE = "src/test/java/app/AppTest.java";

    /** No more than is needed, since the compiler opens every jar. */
    private static final String CLASS_PATH = Stream.of(Snapshot.class, Screen.class, Test.class)
            .map(type -> URI.create(
                    type.getProtectionDomain().getCodeSource().getLocation().toString()))
            .map(location -> Path.of(location).toString())
            .collect(Collectors.joining(File.pathSeparator));

    /** Under Maven, a class outside the module that is being built is taken for one of that module. */
    static final class InTarget implements TempDirFactory {
        @Override
        public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext context) throws IOException {
            return Files.createTempDirectory(
                    Files.createDirectories(Path.of("target").toAbsolutePath()), "user");
        }
    }

    final Path folder;
    final Path source;
    final Path output;

    private final Path classes;
    private final Workbench bench;
    private Class<?> compiled;

    UsersModule(Path folder) throws IOException {
        this.folder = folder;
        source = folder.resolve(SOURCE);
        output = folder.resolve("target/whirled");
        classes = folder.resolve("target/test-classes");
        Files.createDirectories(source.getParent());
        Files.writeString(
                folder.resolve("pom.xml"), "<project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>");
        bench = new Workbench(folder);
        bench.parameters.clear();
    }

    UsersModule write(String members) throws IOException {
        Files.writeString(source, """
                package app;
                import dev.whirled.junit.*;
                import org.junit.jupiter.api.*;
                @WithScreen(width = 20, height = 4) class AppTest {
                """ + members + "}\n");
        return this;
    }

    String text() throws IOException {
        return Files.readString(source);
    }

    UsersModule edit(String old, String now) throws IOException {
        Files.writeString(source, text().replace(old, now));
        return this;
    }

    /** Starts a new build: compiles, and makes the results so far those of an earlier one. */
    UsersModule compile() throws Exception {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] arguments = {
            "-proc:none", "-cp", CLASS_PATH, "-encoding", "UTF-8", "-d", classes.toString(), source.toString()
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments), errors::toString);
        load();
        Path journal = output.resolve("results.txt");
        if (Files.exists(journal)) {
            Files.writeString(journal, Files.readString(journal).replace("\nrun\t", "\nrun\tearlier"));
        }
        return this;
    }

    /** Starts a new execution of the same build, which loads the class as it was compiled. */
    UsersModule fork() throws Exception {
        Path journal = output.resolve("results.txt");
        Files.writeString(journal, Files.readString(journal).replaceAll("(?m)^(run\t[^\t]*\t[^\t]*\t)", "$1other"));
        load();
        return this;
    }

    private void load() throws Exception {
        compiled = new URLClassLoader(
                        new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())
                .loadClass("app.AppTest");
    }

    List<Throwable> run(boolean update) {
        return bench.run(update, compiled);
    }

    /** Compiles and runs, and returns the messages of all failures. */
    String test() throws Exception {
        return compile().run(false).stream().map(Throwable::getMessage).collect(Collectors.joining("\n"));
    }

    String accept() {
        return accept(null);
    }

    String accept(Path results) {
        return tools(results, tools -> tools.approve(new Approver.Options(Approver.Asking.NOBODY, false, false)));
    }

    /** Reviews in lines, with an answer for each character. */
    String review(String answers) {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(answers.replaceAll("\\w", "$0\n").getBytes(StandardCharsets.UTF_8)));
        try {
            return tools(null, tools -> tools.approve(new Approver.Options(Approver.Asking.IN_LINES, false, false)));
        } finally {
            System.setIn(before);
        }
    }

    /** Returns what a tool prints, and after {@code FAILED: } why it failed. */
    String tools(Path results, Consumer<ResultTools> work) {
        StringWriter printed = new StringWriter();
        try {
            ResultTools.use(
                    new Console(Output.of(printed), Repertoire.UNICODE, false, folder, Tool.MAVEN),
                    List.of(new Folders(folder, null, null)),
                    results,
                    "",
                    work);
        } catch (ToolException e) {
            printed.append("FAILED: ").append(e.getMessage());
        }
        return printed.toString().replace("\r", "");
    }
}
