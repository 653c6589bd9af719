package dev.whirled.junit;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Visualization;
import dev.whirled.junit.internal.modules.ModuleAccess;
import dev.whirled.junit.internal.replace.Replacement;
import dev.whirled.junit.internal.run.Failures;
import dev.whirled.junit.internal.run.FrameCapture;
import dev.whirled.junit.internal.run.InlineChecks;
import dev.whirled.junit.internal.run.OtherFrameworkAdapter;
import dev.whirled.junit.internal.terminal.child.ChildSettings;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.snapshot.internal.compare.Expectation;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.Limits;
import dev.whirled.snapshot.internal.format.Shot;
import dev.whirled.snapshot.internal.inline.InlineCall;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.template.Template;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.StyledText;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * Checks one test's commands and screens against their golden files.
 *
 * <pre>{@code
 * // In a method with @ScreenTest:
 * snapshot.verify(snapshot.command(Wc.class, "-l").input("peas\nbeans\n"));
 * }</pre>
 *
 * <p>A check that finds a difference does not throw. The test goes on, and fails at its end with all of them, so one
 * approval is enough. A test that checks more than once gives each snapshot a name.
 */
public final class Snapshot {
    static {
        ModuleAccess.ensure();
    }

    private final int width;
    private final int height;
    final Scope scope;
    private final List<VirtualTerminal> terminals = new CopyOnWriteArrayList<>();

    /** Makes the scope's test that of the current thread, until {@link #finish}. */
    Snapshot(int width, int height, Scope scope) {
        this.width = width;
        this.height = height;
        this.scope = scope;
        scope.bind();
    }

    /**
     * Runs a screen test under any test framework, with the files, failures and results of a {@link ScreenTest} of that
     * class and name. Whatever the test throws passes through, even a checked exception.
     *
     * <pre>{@code
     * Snapshot.run(getClass(), "greets", 16, 3, snapshot -> snapshot.verifyOutput("Hello, peas"));
     * }</pre>
     */
    public static void run(
            Class<?> testClass, String testName, int width, int height, ThrowingConsumer<Snapshot> test) {
        Cells.checkSize(width, height);
        Objects.requireNonNull(test, "test");
        OtherFrameworkAdapter run = new OtherFrameworkAdapter(
                Objects.requireNonNull(testClass, "testClass"), Objects.requireNonNull(testName, "testName"));
        Snapshot snapshot = new Snapshot(width, height, new Scope(run.checks));
        Throwable thrown = null;
        try {
            test.accept(snapshot);
        } catch (Throwable failure) {
            thrown = failure;
        }
        try {
            snapshot.finish(thrown);
        } catch (Throwable failure) {
            thrown = Failures.combine(thrown, failure);
        }
        run.publish(thrown);
        if (thrown != null) {
            throw Failures.rethrow(thrown);
        }
    }

    /** Returns the columns of the test's screen. */
    public int width() {
        return width;
    }

    /** Returns the rows of the test's screen. */
    public int height() {
        return height;
    }

    /**
     * Returns a command that runs a main class in a child JVM, on the test's class path.
     *
     * @since 0.3.0
     */
    public TestCommand command(Class<?> mainClass, String... arguments) {
        return TestCommand.of(scope, Objects.requireNonNull(mainClass, "mainClass"), List.of(arguments));
    }

    /**
     * Returns a command that runs a program as a child. No shell reads the words.
     *
     * @param program a name on the {@code PATH}, or the path of a program or an executable jar. A relative path starts at the
     *     command's folder if the file is there, and otherwise at the folder that the tests run in
     * @since 0.3.0
     */
    public TestCommand command(String program, String... arguments) {
        return TestCommand.of(scope, Objects.requireNonNull(program, "program"), List.of(arguments));
    }

    /**
     * Returns a command that runs a program or an executable jar as a child.
     *
     * @since 0.3.0
     */
    public TestCommand command(Path program, String... arguments) {
        return command(program.toAbsolutePath().toString(), arguments);
    }

    /**
     * Returns a command that runs code in the test's JVM, which is far quicker than a child. The code returns its exit
     * code and must not call {@code System.exit}. What it throws passes through, and its relative paths do not start at the workspace.
     *
     * <pre>{@code
     * snapshot.verify(snapshot.command(() -> new CommandLine(new Wc()).execute("--help")));
     * }</pre>
     *
     * @since 0.3.0
     */
    public TestCommand command(Callable<Integer> code) {
        return TestCommand.of(scope, Objects.requireNonNull(code, "code"));
    }

    /**
     * Returns the test's own folder, where its commands run. It starts empty and is deleted when the test ends. Snapshots
     * show it as {@code <workspace>}.
     *
     * @since 0.3.0
     */
    public Path workspace() {
        return scope.ofCaller().folders.workspace();
    }

    /**
     * Copies what a folder holds into the {@linkplain #workspace() workspace}, and returns the workspace.
     *
     * @throws IllegalArgumentException if there is no such folder
     * @since 0.3.0
     */
    public Path workspace(Path fixture) {
        return scope.ofCaller().folders.workspace(fixture);
    }

    /**
     * Runs a command and checks its outcome: its exit code, both its streams and its named files, as exact text.
     *
     * @since 0.3.0
     */
    public void verify(TestCommand command) {
        check(null, command);
    }

    /**
     * Runs a command and checks its outcome under a name.
     *
     * @since 0.3.0
     */
    public void verify(String name, TestCommand command) {
        check(Objects.requireNonNull(name, "name"), command);
    }

    /**
     * Checks the outcome of a command that has run.
     *
     * @since 0.3.0
     */
    public void verify(CommandResult result) {
        check(null, result);
    }

    /**
     * Checks the outcome of a command that has run, under a name.
     *
     * @since 0.3.0
     */
    public void verify(String name, CommandResult result) {
        check(Objects.requireNonNull(name, "name"), result);
    }

    /**
     * Returns a Markdown file whose commands can be checked.
     *
     * @since 0.3.0
     */
    public TestDocument document(Path file) {
        scope.ofCaller().noteCommandMade();
        return new TestDocument(file);
    }

    /**
     * Runs a document's {@code console} blocks, and checks that each command prints the lines below it. Approval rewrites
     * those lines. A test's other checks need no name for its sake.
     *
     * @throws AssertionError if no block was run, or the shell refused a command
     * @since 0.3.0
     */
    public void verify(TestDocument document) {
        check(caller -> {
            caller.noteCommandRun();
            caller.checks.addAll(document.runner.run(caller.checks.folders(), caller.folders, caller::masked));
        });
    }

    /**
     * Returns a test for each Markdown file in and below a folder, each with a workspace of its own.
     *
     * <pre>{@code
     * // In a method with @TestFactory and @WithScreen:
     * return snapshot.documents(Path.of("docs"), document -> document.program("wc", Wc.class));
     * }</pre>
     *
     * @param setUp names each document's programs, before it is {@linkplain #verify(TestDocument) verified}
     * @throws AssertionError if the folder has no Markdown file
     * @since 0.3.0
     */
    public Stream<DynamicTest> documents(Path folder, Consumer<TestDocument> setUp) {
        return TestDocument.filesIn(folder).stream()
                .map(file -> DynamicTest.dynamicTest(
                        Folders.slashed(folder.equals(file) ? file : folder.relativize(file)), () -> {
                            TestDocument document = document(file);
                            setUp.accept(document);
                            verify(document);
                        }));
    }

    /** Renders a template on the test's screen and checks it. */
    public void verify(Template template) {
        check(null, template);
    }

    /** Renders a template on the test's screen and checks it under a name. */
    public void verify(String name, Template template) {
        check(Objects.requireNonNull(name, "name"), template);
    }

    /** Checks a screen, at its own size. */
    public void verify(Screen screen) {
        check(null, screen);
    }

    /** Checks a screen, at its own size, under a name. */
    public void verify(String name, Screen screen) {
        check(Objects.requireNonNull(name, "name"), screen);
    }

    /**
     * Checks a terminal's screen, and waits for it. It passes when the screen, with the masks applied, equals its
     * golden file, and the program has ended if that file says {@code exit N}. Otherwise it takes the screen once that has
     * stood still for the terminal's still time, or the program has ended. If the test ends on this check while the program
     * may yet draw, the check is made again half a second later.
     */
    public void verify(VirtualTerminal terminal) {
        check(null, terminal);
    }

    /** Checks a {@linkplain #verify(VirtualTerminal) terminal's screen} under a name. */
    public void verify(String name, VirtualTerminal terminal) {
        check(Objects.requireNonNull(name, "name"), terminal);
    }

    /** Runs a visualization without waiting and checks all its frames, with their names and durations, in one file. */
    public void verify(Visualization visualization) {
        verify(visualization, frame -> true);
    }

    /** Checks all frames of a {@linkplain #verify(Visualization) visualization} under a name. */
    public void verify(String name, Visualization visualization) {
        verify(name, visualization, frame -> true);
    }

    /** Checks the chosen frames of a {@linkplain #verify(Visualization) visualization}. */
    public void verify(Visualization visualization, Predicate<? super Frame> chosen) {
        check(null, new ChosenFrames(visualization, chosen));
    }

    /** Checks the chosen frames of a {@linkplain #verify(Visualization) visualization} under a name. */
    public void verify(String name, Visualization visualization, Predicate<? super Frame> chosen) {
        check(Objects.requireNonNull(name, "name"), new ChosenFrames(visualization, chosen));
    }

    /** Checks what a terminal shows for some output. LF starts a new line, and the screen grows to keep every line. */
    public void verifyOutput(CharSequence output) {
        check(null, output);
    }

    /** Checks what a terminal shows for some {@linkplain #verifyOutput(CharSequence) output}, under a name. */
    public void verifyOutput(String name, CharSequence output) {
        check(Objects.requireNonNull(name, "name"), output);
    }

    /** Runs code and checks what it prints to {@code System.out} and {@code System.err}, which cannot be nothing. */
    public void verifyOutput(Executable program) {
        check(null, new Program(program));
    }

    /** Runs code and checks what it prints to {@code System.out} and {@code System.err}, under a name. */
    public void verifyOutput(String name, Executable program) {
        check(Objects.requireNonNull(name, "name"), new Program(program));
    }

    /**
     * Returns a snapshot that stands in the test's source, for a small screen. Start with {@code ""}: that check fails,
     * and approving it writes the literal. The test's other checks need no name for its sake.
     *
     * <pre>{@code
     * snapshot.inline("""
     *         |Hello, peas|
     *
     *         1:8-11 green "peas"
     *         """).verifyOutput(greeting());
     * }</pre>
     *
     * @param screen a string literal with the lines of a {@code .frame} file between its first and its last. Plain
     *     blanks at the right and the bottom do not count
     */
    public InlineSnapshot inline(String screen) {
        Objects.requireNonNull(screen, "screen");
        StackWalker.StackFrame caller = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.skip(1).findFirst().orElseThrow());
        return new InlineSnapshot(this, scope.ofCaller().checks.inline(InlineCall.of(caller, screen)));
    }

    /** Returns a new, empty collector of a program's output. */
    public CapturedOutput capture() {
        return new CapturedOutput(width, height, scope.test, scope::noteTranscript);
    }

    /** Returns a new, blank terminal of the test's size, which lasts until the test ends. */
    public VirtualTerminal terminal() {
        VirtualTerminal terminal = new VirtualTerminal(
                width,
                height,
                scope.test,
                new ChildSettings(scope.folders, scope.foldersOfThisThread()),
                scope.lastLook);
        terminals.add(terminal);
        return terminal;
    }

    /**
     * Replaces each match of a regular expression in all the test's later checks, so that a time or a path of any length
     * gives one snapshot. A match may span wrapped rows and changes of style, and the replacement has the style of its
     * first character. {@link VaryingText} has common patterns.
     *
     * <pre>{@code
     * snapshot.replace("took \\d+ ms", "took N ms");
     * }</pre>
     *
     * @param regex a pattern in which {@code ^} and {@code $} match at each line
     * @param replacement taken literally, so {@code $} and a backslash mean themselves
     * @since 0.3.0
     */
    public Snapshot replace(String regex, String replacement) {
        scope.ofCaller().replace(Replacement.of(regex, replacement));
        return this;
    }

    /**
     * Covers each match of a regular expression with {@code ▒}, in all the test's later checks. It matches within a line,
     * even where that wraps, and in the targets of links.
     */
    public Snapshot mask(String regex) {
        scope.ofCaller().mask(masks -> masks.add(regex));
        return this;
    }

    /** Covers a region with {@code ▒} in all the test's later checks. Columns and rows count from 0. */
    public Snapshot mask(int column, int row, int width, int height) {
        scope.ofCaller().mask(masks -> masks.add(column, row, width, height));
        return this;
    }

    /**
     * Names the test's files by a key in place of the number of its invocation, so that they keep their names when an
     * argument is inserted or the test is retried. The empty key leaves the number out. Invocations with one key must
     * show the same screens.
     *
     * @throws IllegalStateException if the test has checked a screen already
     */
    public Snapshot key(String key) {
        scope.ofCaller().checks.key(Objects.requireNonNull(key, "key"));
        return this;
    }

    /** Stops the test's programs and settles its checks. {@code ended} is what the test has thrown, if anything. */
    void finish(@Nullable Throwable ended) {
        scope.lookAgain(ended);
        scope.unbind();
        try {
            if (!terminals.isEmpty()) {
                VirtualTerminal.closeAll(terminals);
            }
        } catch (RuntimeException | Error programFailed) {
            scope.checks.remember(programFailed);
        }
        scope.close(ended == null);
        if (scope.finish(ended, traces())) {
            for (VirtualTerminal terminal : terminals) {
                terminal.saveRecording();
            }
        }
    }

    /** Returns the steps of the test's terminals, or null if it has none. */
    @Nullable
    Supplier<List<Shot>> traces() {
        return terminals.isEmpty()
                ? null
                : () -> terminals.stream()
                        .flatMap(terminal -> terminal.trace().stream())
                        .toList();
    }

    void checkInline(InlineChecks.Use literal, Object subject) {
        check(null, literal, subject);
    }

    private void check(@Nullable String name, Object subject) {
        check(name, null, subject);
    }

    private void check(@Nullable String name, InlineChecks.@Nullable Use literal, Object subject) {
        check(caller -> {
            if (literal != null) {
                literal.begin();
            }
            Content content = subject instanceof VirtualTerminal terminal
                    ? contentOf(terminal, name, literal, caller)
                    : contentOf(subject, caller);
            String tree = caller.checks.wantsTrees() && subject instanceof Template template
                    ? template.describe(width, height)
                    : "";
            if (literal == null) {
                caller.checks.check(name, content, tree);
            } else {
                caller.checks.check(literal, content, tree);
            }
        });
    }

    /** All the work of a check is done in here, so that nothing that it throws on another thread is lost. */
    private void check(Consumer<Scope> work) {
        Scope caller = scope.ofCaller();
        caller.checks.enter();
        try {
            work.accept(caller);
        } catch (Throwable failure) {
            caller.noteFailure(failure);
            throw failure;
        } finally {
            caller.checks.leave();
        }
    }

    private Content contentOf(@Nullable Object subject, Scope caller) {
        UnaryOperator<Screen> masks = screen -> caller.masked(screen, height);
        if (subject instanceof TestCommand command) {
            return command.run(Limits.MAX_FILE_BYTES).content(caller::masked);
        } else if (subject instanceof CommandResult result) {
            return result.content(caller::masked);
        } else if (subject instanceof CharSequence output) {
            String text =
                    output instanceof StyledText styled ? styled.toAnsi(ColorDepth.TRUE_COLOR) : output.toString();
            return Content.of(caller.transcript(text, width, height));
        } else if (subject instanceof ChosenFrames frames) {
            return FrameCapture.render(frames.visualization, frames.chosen, width, height, masks);
        }
        return Content.of(
                masks.apply(screenOf(Objects.requireNonNull(subject, "There is nothing to check: it is null"))));
    }

    /** A screen that has passed gets a last look. If it has changed by then, the later one is checked in its place. */
    private Content contentOf(
            VirtualTerminal terminal, @Nullable String name, InlineChecks.@Nullable Use literal, Scope caller) {
        Expectation expected = literal == null
                ? Expectation.of(caller.checks.golden(name), width, height)
                : Expectation.ofLiteral(literal.begin());
        Supplier<Content> look = () -> terminal.session()
                .forSnapshot(screen -> caller.masked(screen, height), expected::matches, expected.program());
        Content content = look.get();
        caller.lastLook.note(terminal, () -> {
            Content later = expected.isMetBy(content) ? look.get() : content;
            if (!later.equals(content) && !expected.isMetBy(later)) {
                caller.checks.withdraw(name, literal);
                if (literal == null) {
                    caller.checks.check(name, later, "");
                } else {
                    caller.checks.check(literal, later, "");
                }
            }
        });
        return content;
    }

    private Screen screenOf(Object subject) {
        if (subject instanceof Template template) {
            return template.render(width, height);
        } else if (subject instanceof Program program) {
            return capture().run(program.code).screenOfSomething();
        }
        return (Screen) subject;
    }

    private record ChosenFrames(Visualization visualization, Predicate<? super Frame> chosen) {}

    record Program(Executable code) {}
}
