package dev.whirled.junit;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.function.Executable;

/** Hands out terminals that are closed after each test, or earlier by a test of closing. */
final class Terminals implements AfterEachCallback {
    private final List<VirtualTerminal> open = new ArrayList<>();

    static <T extends Throwable> T assertFails(Class<T> type, Executable code, String... words) {
        T thrown = assertThrows(type, code);
        Messages.assertContains(thrown.getMessage(), words);
        return thrown;
    }

    VirtualTerminal open(int width, int height) {
        VirtualTerminal terminal =
                new VirtualTerminal(width, height, false, () -> "test").timeout(Duration.ofMinutes(1));
        open.add(terminal);
        return terminal;
    }

    void close() {
        List<VirtualTerminal> closing = List.copyOf(open);
        open.clear();
        VirtualTerminal.closeAll(closing);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        close();
    }
}
