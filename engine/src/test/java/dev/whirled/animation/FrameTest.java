package dev.whirled.animation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class FrameTest {
    private final Frame frame = Frame.of("swap").with("at", 2).with("half", 0.5).with("words", List.of("MONDAY", "x"));

    @Test
    void keepsArgumentsAsTheyWere() {
        List<Integer> list = new ArrayList<>(List.of(3, 1, 2));
        int[][] board = {{1}, {2}};
        StringBuilder text = new StringBuilder("a");
        Frame sent = Frame.of("f")
                .with("nested", Map.of("list", list))
                .with("board", board)
                .with("text", text);
        Collections.sort(list);
        board[1][0] = 9;
        text.append('b');
        sent.get("board", int[][].class)[0][0] = 9;
        assertEquals("f {nested={list=[3, 1, 2]}, board=[[1], [2]], text=a}", sent.toString());
    }

    @Test
    void convertsWithoutLoss() {
        assertEquals(2L, frame.getLong("at"));
        assertEquals(2.0, frame.getDouble("at"));
        assertEquals(3, frame.with("n", 3.0).getInt("n"));
        assertArrayEquals(new int[] {1, 2}, frame.with("n", List.of(1L, 2L)).get("n", int[].class));
        assertEquals(List.of(1.0, 2.0), frame.with("n", new int[] {1, 2}).getList("n", Double.class));
        assertEquals(DayOfWeek.FRIDAY, frame.with("day", "FRIDAY").get("day", DayOfWeek.class));
    }

    @Test
    void errorsNameTheFrameAndTheKey() {
        assertEquals("Frame \"swap\" has no argument \"to\": it has at, half, words", error(() -> frame.getInt("to")));
        assertEquals(
                "Argument \"half\" of frame \"swap\" is the Double 0.5, not Integer",
                error(() -> frame.getInt("half")));
        assertEquals(
                "Argument \"at\" of frame \"swap\" is the Long 4294967296, not Integer",
                error(() -> frame.with("at", 1L << 32).getInt("at")));
        assertEquals(
                "Argument \"words\" of frame \"swap\" at index 0 is the String \"MONDAY\", not Integer",
                error(() -> frame.getList("words", Integer.class)));
        assertEquals(
                "Argument \"at\" of frame \"swap\" is the Integer 2, not a list",
                error(() -> frame.getList("at", Integer.class)));
    }

    @Test
    void refusesWhatCannotBeShown() {
        List<Object> loop = new ArrayList<>();
        loop.add(loop);
        assertEquals(
                "Argument \"loop\" of frame \"swap\" contains itself, or is nested more than 100 deep",
                error(() -> frame.with("loop", loop)));
        assertEquals(
                "Frame \"swap\" needs a duration from zero to a day, was PT-1S",
                error(() -> frame.duration(Duration.ofSeconds(-1))));
        assertEquals(
                "A frame needs a name that is not blank and has no control character, was \"?[2J\"",
                error(() -> Frame.of("\u001b[2J")));
    }

    @Test
    void nullIsNotAbsent() {
        Frame kept = Frame.of("link").with("prev", null).with("n", 1L);
        assertTrue(kept.isNull("prev"));
        assertEquals(List.of("prev", "n"), List.copyOf(kept.keys()));
        assertFalse(kept.isNull("n") || kept.isNull("other"));
        assertNull(kept.getNullable("prev", String.class));
        assertEquals(1, kept.getNullable("n", Integer.class));
        assertEquals("link {prev=null, n=1}", kept.toString());

        assertThrows(IllegalArgumentException.class, () -> kept.getNullable("other", String.class));
        assertEquals(
                "Argument \"prev\" of frame \"link\" is null: ask isNull first, or use getNullable",
                assertThrows(IllegalArgumentException.class, () -> kept.getInt("prev"))
                        .getMessage());
    }

    @Test
    void nullTakesAnArgumentAway() {
        assertFalse(frame.with("at", null).has("at"));
        Frame withNull = frame.with("more", null);
        assertEquals(frame, withNull);
        assertEquals(frame.hashCode(), withNull.hashCode());
        assertEquals(frame.arguments().keySet(), withNull.arguments().keySet());
    }

    @Test
    void framesWithEqualArraysAreEqual() {
        assertEquals(frame.with("a", new int[] {1}), frame.with("a", new int[] {1}));
        assertFalse(frame.with("a", new int[] {1}).equals(frame.with("a", new int[] {2})));
    }

    private static String error(Executable call) {
        return assertThrows(IllegalArgumentException.class, call).getMessage();
    }
}
