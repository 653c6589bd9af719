package dev.whirled.animation;

import dev.whirled.template.Template;
import java.time.Duration;
import java.util.Optional;

/**
 * A program to watch: a driver that does the work and sends frames, and a factory that says how a frame looks. The
 * command line can run any such class that has a constructor without parameters, or one that takes its
 * arguments as {@code String...}.
 *
 * <pre>{@code
 * public class Countdown implements Visualization {
 *     public void drive(Producer producer) {
 *         for (int left = 3; left > 0; left--) {
 *             producer.send(Frame.of("tick").with("left", left).duration(Duration.ofSeconds(1)));
 *         }
 *     }
 *
 *     public Template template(Frame frame) {
 *         return Template.of(text(frame.getInt("left")).titleFont());
 *     }
 * }
 * }</pre>
 */
public interface Visualization {
    /** The driver: does the work and sends frames. It runs on a daemon thread, which is interrupted to stop it. */
    void drive(Producer producer) throws Exception;

    /**
     * The template factory: returns the picture of a frame. It is called once for each frame, in order, from inside
     * {@link Producer#send}. So it may keep state, read the driver's fields, and change and return the same elements.
     */
    Template template(Frame frame);

    /**
     * Returns what to show until the first frame arrives; by default nothing. It is called on each refresh, on another
     * thread than the driver's.
     */
    default Optional<Template> loading(Duration elapsed) {
        return Optional.empty();
    }

    /** Returns the refreshes in a second, 1 to 1,000; by default 30. A frame without a duration lasts one refresh. */
    default int refreshRate() {
        return 30;
    }
}
