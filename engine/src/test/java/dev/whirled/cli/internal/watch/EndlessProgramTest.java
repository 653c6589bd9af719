package dev.whirled.cli.internal.watch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.animation.internal.VirtualRun;
import dev.whirled.cli.internal.app.ClassPath;
import dev.whirled.cli.internal.app.Programs;
import dev.whirled.cli.internal.watch.model.ProgramState;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A program that loops for ever over a million elements. */
@Timeout(value = 2, unit = TimeUnit.MINUTES)
class EndlessProgramTest {
    private static final String ENDLESS = Cli.PROGRAMS + "Endless.java";

    @Test
    void aStepHoldsLittleOfItAndItEndsWithTheRun() {
        List<ProgramState> states = new ArrayList<>();
        VirtualRun.run(
                Watching.DEFAULTS.open(Programs.find(ENDLESS, new ClassPath(null), List.of()), List.of()),
                VirtualRun.Limits.ofTest(),
                step -> states.add(WatchedProgram.step(step.frame()).now()) && states.size() < 100);

        ProgramState last = states.get(99);
        int held = last.heap().values().stream()
                .mapToInt(object -> object.values().size())
                .sum();
        assertTrue(held > 0 && held < 200, held + " values");
        ProcessHandle.of(Long.parseLong(last.output().get(0)))
                .ifPresent(child -> child.onExit().join());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void itListensOnNoPortAndEndsWhenWhirledIsKilled(@TempDir Path temporary) throws Exception {
        Process whirled =
                Cli.start(System.getProperty("java.home"), List.of("-Djava.io.tmpdir=" + temporary), "frames", ENDLESS);
        try (BufferedReader frames = whirled.inputReader()) {
            assertTrue(frames.readLine().startsWith("1\t"));
            ProcessHandle child = whirled.children().findFirst().orElseThrow();
            try {
                assertTrue(child.info().commandLine().orElseThrow().contains("server=n,suspend=y,address=127.0.0.1:"));
                assertEquals(List.of("01"), socketStates(child), "one established connection");
                assertFalse(socketStates(whirled.toHandle()).contains("0A"), "Whirled still listens");

                whirled.toHandle().destroyForcibly();

                while (isRunning(child)) {
                    Thread.sleep(20);
                }
            } finally {
                child.destroyForcibly();
            }
        } finally {
            whirled.destroyForcibly();
        }
    }

    /** An orphan that nobody waits for stays in the table of processes, with no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    /** Returns the kernel's code for the state of each TCP socket that a process has open. */
    private static List<String> socketStates(ProcessHandle process) throws IOException {
        Path folder = Path.of("/proc", String.valueOf(process.pid()));
        List<String> open = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder.resolve("fd"))) {
            for (Path file : files.toList()) {
                try {
                    open.add(Files.readSymbolicLink(file).toString());
                } catch (IOException closed) {
                    // It was a file that the JVM had open for a moment.
                }
            }
        }
        List<String> sockets = new ArrayList<>();
        for (Path table : List.of(folder.resolve("net/tcp"), folder.resolve("net/tcp6"))) {
            sockets.addAll(Files.exists(table) ? Files.readAllLines(table) : List.of());
        }
        return sockets.stream()
                .map(line -> line.strip().split(" +", -1))
                .filter(fields -> open.contains("socket:[" + fields[9] + "]"))
                .map(fields -> fields[3])
                .toList();
    }
}
