package dev.whirled.junit;

import dev.whirled.junit.internal.capture.RunningTest;
import dev.whirled.junit.internal.terminal.wait.Waits;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The checks that a test has ended on, which are made again after a short time. A check passes as soon as its screen
 * shows, and nothing else would see the error that the program prints next.
 */
final class LastLook {
    private record Pending(RunningTest test, long uses, Runnable check) {}

    private final Map<Waits, Pending> pending = new LinkedHashMap<>(0);

    /** Notes a check that has just passed. Any further use of its terminal takes its place. */
    synchronized void note(VirtualTerminal terminal, Runnable check) {
        Waits waits = terminal.session().waits();
        pending.put(waits, new Pending(terminal.test().ofCaller(), waits.uses(), check));
    }

    /** Notes that the test has acted or run a command, which may well change the screen of any of its terminals. */
    synchronized void forget() {
        RunningTest caller = pending.isEmpty() ? null : RunningTest.ofThisThread();
        pending.values().removeIf(check -> caller == null || check.test.equals(caller));
    }

    /** Makes a test's checks again, once. */
    void take(RunningTest test) {
        Map<Waits, Pending> due;
        synchronized (this) {
            due = new LinkedHashMap<>(pending);
            due.values().removeIf(check -> !check.test.equals(test));
            pending.keySet().removeAll(due.keySet());
        }
        due.forEach((waits, last) -> {
            if (waits.uses() == last.uses) {
                waits.lastLook();
                last.check.run();
            }
        });
    }
}
