package dev.whirled.player.internal;

import dev.whirled.animation.Frame;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A key that starts a search from the frame on show.
 *
 * @param key one of the {@link Keys}
 * @param help what it does, in a few words
 * @param question what the status line asks first, or nothing. Enter alone repeats the last answer to it
 * @param search makes the search from the frame and the answer
 */
public record SearchKey(int key, String help, String question, BiFunction<Frame, String, Search> search) {
    public static SearchKey of(int key, String help, Function<Frame, Search> search) {
        return new SearchKey(key, help, "", (frame, answer) -> search.apply(frame));
    }

    public static SearchKey asking(int key, String help, String question, BiFunction<Frame, String, Search> search) {
        return new SearchKey(key, help, question, search);
    }
}
