package dev.whirled.snapshot.internal.tools;

import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.compare.Checksums;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.results.Check;
import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.results.Origin;
import dev.whirled.snapshot.internal.results.OwningClass;
import dev.whirled.snapshot.internal.results.ResultFiles;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.results.Verdict;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.text.Output;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A module on disk, with results that are made to order. */
final class Checkout {
    final Folders folders;

    private final List<TestResult> results = new ArrayList<>();

    Checkout(Path folder) throws IOException {
        Files.createDirectories(folder.resolve(".git"));
        Files.writeString(folder.resolve("pom.xml"), "<project/>");
        folders = new Folders(folder, null, null);
    }

    static byte[] frame(String text) {
        return FrameWriter.write(Content.of(Screen.of(8, 1, text)));
    }

    Checkout write(String path, String text) throws IOException {
        Files.createDirectories(folders.module.resolve(path).getParent());
        Files.writeString(folders.module.resolve(path), text);
        return this;
    }

    Checkout golden(String... paths) throws IOException {
        for (String path : paths) {
            write(Folders.USUAL_SCREENS + "/" + path, new String(frame("old"), StandardCharsets.UTF_8));
        }
        return this;
    }

    /** Adds a sound test of {@code app.ATest}, whose file names start with {@code stem}, that passed on some files. */
    Checkout passed(String stem, String... files) throws IOException {
        List<Check> checks = new ArrayList<>();
        for (String file : files) {
            golden("app/ATest/" + file);
            checks.add(Check.bare("app/ATest/" + file, Status.PASSED));
        }
        return add(stem, checks);
    }

    /** Adds a sound test with a new or changed screen. */
    Checkout shows(String method, String text) throws IOException {
        String path = "app/ATest/" + method + ".frame";
        Path golden = folders.screens.resolve(path);
        AtomicFiles.write(new ResultFiles(folders.output, origin()).claim().actual(path), frame(text), folders.output);
        boolean known = Files.exists(golden);
        return add(
                method,
                List.of(new Check(
                        path,
                        known ? Status.CHANGED : Status.NEW,
                        Checksums.of(frame(text)),
                        known ? Checksums.of(Files.readAllBytes(golden)) : Checksums.NONE,
                        List.of(),
                        null)));
    }

    /** Ends the test run. */
    Checkout publish() {
        List<String> members = Stream.concat(
                        Stream.of("skipped", "Inner/"),
                        results.stream().map(TestResult::method).distinct())
                .toList();
        OwningClass owner = new OwningClass("app.ATest", "", members);
        Origin origin = origin();
        Journal.append(
                folders.output,
                results.stream()
                        .map(test -> new TestResult(
                                origin,
                                owner,
                                test.method(),
                                test.id(),
                                test.stem(),
                                false,
                                Verdict.SOUND,
                                test.checks(),
                                List.of()))
                        .toList());
        results.clear();
        return this;
    }

    /** Runs a tool, and returns what it prints. */
    String use(Path foreign, Consumer<ResultTools> work) {
        StringWriter printed = new StringWriter();
        ResultTools.use(
                new Console(Output.of(printed), Repertoire.UNICODE, false, folders.module, Tool.COMMAND_LINE),
                List.of(folders),
                foreign,
                "",
                work);
        return printed.toString();
    }

    String accept(Path foreign) {
        return use(foreign, tools -> tools.approve(new Approver.Options(Approver.Asking.NOBODY, false, false)));
    }

    private Checkout add(String stem, List<Check> checks) {
        results.add(new TestResult(
                origin(), null, stem.split("-", 2)[0], stem, stem, false, Verdict.SOUND, checks, List.of()));
        return this;
    }

    private Origin origin() {
        return Origin.of(folders, "build", "", "jvm", System.currentTimeMillis() + 1000);
    }
}
