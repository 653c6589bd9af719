package dev.whirled.junit;

import dev.whirled.junit.internal.process.CommandRunner;
import dev.whirled.junit.internal.process.CommandSettings;
import dev.whirled.junit.internal.process.NamedFiles;
import dev.whirled.junit.internal.process.Streams;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * A command that a test runs on pipes, as a script would. Get one from {@link Snapshot#command(Class, String...)}.
 *
 * <pre>{@code
 * snapshot.verify(snapshot.command(Wc.class, "-l").input("peas\nbeans\n"));
 * }</pre>
 *
 * <p>It runs each time that it is verified or {@linkplain #run() run}: in the test's {@linkplain Snapshot#workspace()
 * workspace}, with an empty home, UTC, an English UTF-8 locale, and no other variable of the build but {@code PATH}.
 *
 * @since 0.3.0
 */
public final class TestCommand {
    /** Runs the command's program. */
    interface Starter {
        Streams start(CommandRunner runner, Scope caller, int mostBytes);
    }

    private final Scope scope;
    private final Starter starter;
    private final CommandRunner runner = new CommandRunner();
    private final NamedFiles files = new NamedFiles();

    private TestCommand(Scope scope, Starter starter) {
        this.scope = scope;
        this.starter = starter;
        scope.ofCaller().noteCommandMade();
    }

    static TestCommand of(Scope scope, Class<?> mainClass, List<String> arguments) {
        return new TestCommand(
                scope,
                (runner, caller, mostBytes) -> runner.inChild(
                        mainClass.getName(), runner.settings.launch(mainClass, arguments, caller.folders), mostBytes));
    }

    static TestCommand of(Scope scope, String program, List<String> arguments) {
        return new TestCommand(
                scope,
                (runner, caller, mostBytes) ->
                        runner.inChild(program, runner.settings.launch(program, arguments, caller.folders), mostBytes));
    }

    static TestCommand of(Scope scope, Callable<Integer> code) {
        return new TestCommand(
                scope, (runner, caller, mostBytes) -> runner.inThisJvm(code, caller.test, caller.folders, mostBytes));
    }

    /** Sets the standard input to a text, in UTF-8. The default is an empty input. */
    public TestCommand input(String text) {
        runner.input(text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /** Sets the standard input to some bytes. */
    public TestCommand input(byte[] bytes) {
        runner.input(bytes.clone());
        return this;
    }

    /** Sets the standard input to what a file holds when the command runs. */
    public TestCommand input(Path file) {
        runner.input(file);
        return this;
    }

    /**
     * Adds files of the workspace to the outcome: text as it is, and a binary file by its size and checksum. If a
     * pattern names no file, the outcome says that.
     *
     * @param globs paths from the workspace, with {@code /} on every system. {@code *} and {@code ?} match within a
     *     name, {@code **} across folders, {@code [a-c]} one of some characters, and <code>{a,b}</code> either text
     */
    public TestCommand files(String... globs) {
        List.of(globs).forEach(files::add);
        return this;
    }

    /** Sets a variable of the child's environment. */
    public TestCommand environment(String name, String value) {
        runner.settings.set(name, value);
        return this;
    }

    /** Runs the child in another folder than the workspace. A relative path starts at the workspace. */
    public TestCommand directory(Path folder) {
        runner.settings.directory(folder);
        return this;
    }

    /** Adds options for the child's JVM. They follow Whirled's own, and so override them. */
    public TestCommand javaOptions(String... options) {
        runner.settings.addJavaOptions(List.of(options));
        return this;
    }

    /** Sets how long the child may run before it is killed with its descendants, and the test fails. The default is a minute. */
    public TestCommand timeout(Duration timeout) {
        runner.settings.timeout(timeout);
        return this;
    }

    /**
     * Runs the command to its end, for the test's own assertions or to prepare the next command. Any exit code is a
     * result.
     *
     * @throws AssertionError if it times out, or its JVM cannot start
     */
    public CommandResult run() {
        return run(CommandSettings.MOST_BYTES);
    }

    CommandResult run(int mostBytes) {
        Scope caller = scope.ofCaller();
        caller.noteCommandRun();
        return new CommandResult(starter.start(runner, caller, mostBytes), files.read(caller.folders));
    }
}
