package dev.whirled.player.internal.live;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.player.internal.KeyTerminal;
import dev.whirled.player.internal.Keys;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A terminal of 80x16 whose keys a test types. */
final class FakeTerminal implements KeyTerminal {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final BlockingQueue<Integer> keys = new LinkedBlockingQueue<>();
    private String shown = "";

    void type(String text) {
        text.chars().forEach(keys::add);
    }

    void press(int key) {
        keys.add(key);
    }

    /** Waits for a screen with a text, and returns it. */
    synchronized String await(String text) throws InterruptedException {
        long start = System.nanoTime();
        while (!shown.contains(text)) {
            assertTrue(System.nanoTime() - start < TIMEOUT.toNanos(), () -> "No \"" + text + "\" in:\n" + shown);
            wait(100);
        }
        return shown;
    }

    @Override
    public Size size() {
        return new Size(80, 16);
    }

    @Override
    public synchronized void draw(Screen screen) {
        shown = screen.toString();
        notifyAll();
    }

    @Override
    public void leaveBehind(Screen screen) {}

    @Override
    public int readKey(Duration timeout) {
        try {
            return Objects.requireNonNullElse(keys.poll(timeout.toNanos(), TimeUnit.NANOSECONDS), Keys.NONE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 'q';
        }
    }

    @Override
    public boolean isLost() {
        return Thread.currentThread().isInterrupted();
    }

    @Override
    public void wake() {
        if (keys.isEmpty()) {
            keys.add(Keys.NONE);
        }
    }
}
