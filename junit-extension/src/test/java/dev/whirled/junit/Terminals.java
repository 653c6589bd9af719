package dev.whirled.junit;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.whirled.junit.internal.capture.RunningTest;
import dev.whirled.junit.internal.process.TestFolders;
import dev.whirled.junit.internal.terminal.child.ChildSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.function.Executable;

/** Hands out terminals that are closed after each test, or earlier by a test of closing. */
final class Terminals implements AfterEachCallback {
    private final List<VirtualTerminal> open = new ArrayList<>();
    private final RunningTest test = new RunningTest(() -> "PeaTest#grows", null);
    private TestFolders folders = new TestFolders(null);

    static CapturedOutput capture(int width) {
        return new CapturedOutput(width, 1, new RunningTest(() -> "PeaTest#grows", null), (screen, output) -> {});
    }

    /** Returns the text that a snapshot would be given, if the screens that match a pattern passed. */
    static String checked(VirtualTerminal terminal, String golden) {
        return terminal.session()
                .forSnapshot(
                        UnaryOperator.identity(), now -> now.toString().strip().matches(golden), null)
                .first()
                .toString()
                .strip();
    }

    static <T extends Throwable> T assertFails(Class<T> type, Executable code, String... words) {
        T thrown = assertThrows(type, code);
        Messages.assertContains(thrown.getMessage(), words);
        return thrown;
    }

    VirtualTerminal open(int width, int height) {
        VirtualTerminal terminal = new VirtualTerminal(
                        width, height, test, new ChildSettings(folders, folders), new LastLook())
                .timeout(Duration.ofMinutes(1));
        open.add(terminal);
        return terminal;
    }

    void close() {
        List<VirtualTerminal> closing = List.copyOf(open);
        open.clear();
        try {
            VirtualTerminal.closeAll(closing);
        } finally {
            folders.close();
            folders = new TestFolders(null);
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        close();
    }
}
