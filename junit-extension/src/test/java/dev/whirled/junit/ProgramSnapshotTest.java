package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.template.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jline.terminal.TerminalBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Programs, masks and golden files together, under a real JUnit run. */
class ProgramSnapshotTest {
    private Workbench bench;

    @WithScreen(width = 8, height = 1)
    @EnabledIf(value = "isParallel", disabledReason = "Run by testsRunInParallel")
    static class InParallel {
        private static final CyclicBarrier TOGETHER = new CyclicBarrier(4);
        private static final AtomicInteger STARTED = new AtomicInteger();
        private static final AtomicInteger PASSED = new AtomicInteger();

        static boolean isParallel(ExtensionContext context) {
            return context.getExecutionMode() == ExecutionMode.CONCURRENT;
        }

        @Test
        void seesOnlyItsOwn(Snapshot snapshot) {
            String own = "pod " + STARTED.incrementAndGet();
            CapturedOutput output = snapshot.capture().run(() -> {
                TOGETHER.await(1, TimeUnit.MINUTES);
                System.out.print(own);
                TOGETHER.await(1, TimeUnit.MINUTES);
            });
            assertEquals(own, output.screen().toString());

            VirtualTerminal terminal = snapshot.terminal()
                    .run(() -> TerminalBuilder.terminal().writer().append(own).flush());
            terminal.awaitExit();
            assertEquals(own, terminal.screen().toString());
            PASSED.incrementAndGet();
        }
    }

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @Test
    void testsRunInParallel() throws Exception {
        bench.parameters.put("junit.jupiter.execution.parallel.enabled", "true");
        bench.parameters.put("junit.jupiter.execution.parallel.mode.default", "concurrent");
        // Four launchers, since one pool does not promise to start all of its tests while some of them block.
        ExecutorService launchers = Executors.newFixedThreadPool(4);
        try {
            Callable<List<Throwable>> launch = () -> bench.run(false, InParallel.class);
            for (var failures : launchers.invokeAll(Collections.nCopies(4, launch))) {
                assertEquals(List.of(), failures.get());
            }
        } finally {
            launchers.shutdown();
        }
        assertEquals(4, InParallel.PASSED.getAndSet(0));
    }

    @Test
    void nothingIsApprovedForAProgramThatThrowsAfterTheLastCheck() {
        List<Throwable> failures = bench.run(true, snapshot -> {
            VirtualTerminal terminal = snapshot.terminal().run(() -> {
                throw new IOException("read " + System.in.read());
            });
            snapshot.verify(terminal.screen());
            terminal.type("\n");
        });
        assertContains(failures.get(0).getMessage(), "The program threw java.io.IOException: read 10");
        assertEquals(List.of(), bench.files());
    }

    @Test
    void masksShowInTheFileAndHideOnlyWhatTheyCover() throws IOException {
        bench.approve(snapshot -> snapshot.mask("\\d+").mask(0, 1, 3, 1).verify(Template.of("pid 41\nabc")));
        assertContains(Files.readString(bench.golden("test.frame")), "|pid ▒▒      |\n|▒▒▒         |");

        bench.assertPasses(snapshot -> snapshot.mask("\\d+").mask(0, 1, 3, 1).verifyOutput("pid \033[1m97\nx"));
        assertContains(
                bench.failure(snapshot -> snapshot.mask("\\d+").mask(0, 1, 3, 1).verifyOutput("uid 97"))
                        .getMessage(),
                "uid ");
    }

    @Test
    void whereAHiddenCursorWasLeftDoesNotCount() {
        bench.approve(snapshot -> snapshot.verify(snapshot.terminal()
                .run(() -> System.out.print("\033[?25la"))
                .await("a")
                .screen()));
        bench.assertPasses(snapshot -> snapshot.verify(snapshot.terminal()
                .run(() -> System.out.print("\033[?25l\na\033[Ha\033[J"))
                .screen()));
    }
}
