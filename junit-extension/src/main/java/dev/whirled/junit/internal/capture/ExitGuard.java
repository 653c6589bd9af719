package dev.whirled.junit.internal.capture;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Keeps a program's {@code System.exit} from ending a run of tests as a success. Nothing can refuse the call, but a
 * shutdown hook can say what happened and halt with another status.
 */
final class ExitGuard {
    private static final int FAILED = 1;

    private ExitGuard() {}

    /** Returns what removes the guard. */
    static Runnable install() {
        Thread hook = new Thread(null, ExitGuard::onShutdown, "whirled-exit-guard", 0, false);
        Runtime.getRuntime().addShutdownHook(hook);
        return () -> {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook has the last word: this test must not go on to be reported as passed.
                join(hook);
            }
        };
    }

    private static void onShutdown() {
        List<Redirect> open = List.copyOf(StreamOwners.open());
        // A hook is not told why the JVM ends. Only the stacks tell a signal or the last thread's end from System.exit.
        var stacks = Thread.getAllStackTraces();
        if (stacks.values().stream().anyMatch(stack -> isIn(stack, "java.lang.Terminator"))
                || stacks.entrySet().stream().anyMatch(entry -> isNaturalEnd(entry.getKey(), entry.getValue()))) {
            return;
        }
        String tests =
                open.stream().map(program -> program.test().name()).distinct().collect(Collectors.joining(" or "));
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, Charset.defaultCharset());
        err.println("The program under test called System.exit" + (tests.isEmpty() ? "" : " in " + tests)
                + ", which ends the JVM with all the tests that were still to run. Start it in a JVM of its own, with"
                + " snapshot.command(Main.class) or snapshot.terminal().launch(Main.class).");
        Runtime.getRuntime().halt(FAILED);
    }

    private static boolean isNaturalEnd(Thread thread, StackTraceElement[] stack) {
        return thread.getName().equals("DestroyJavaVM") && isIn(stack, "java.lang.Shutdown");
    }

    private static boolean isIn(StackTraceElement[] stack, String className) {
        return Arrays.stream(stack).anyMatch(frame -> frame.getClassName().startsWith(className));
    }

    private static void join(Thread hook) {
        try {
            hook.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
