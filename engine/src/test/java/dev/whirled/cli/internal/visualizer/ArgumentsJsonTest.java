package dev.whirled.cli.internal.visualizer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.animation.Frame;
import dev.whirled.cli.internal.Json;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"UnusedVariable", "ArrayRecordComponent"}) // They are read by reflection.
class ArgumentsJsonTest {
    private record Point(int x, int y) {}

    private record Hull(List<Point> corners, Thread.State state, String name) {}

    private record Row(int[] cells) {}

    private static class Item {
        int value = 7;
    }

    private static final class Link extends Item {
        Link next;
    }

    @Test
    void recordsAndPlainObjectsShowTheirParts() {
        assertEquals("{\"cells\":[1,2]}", ArgumentsJson.of(new Row(new int[] {1, 2})));
        assertEquals("{\"value\":7,\"next\":null}", ArgumentsJson.of(new Link()));
        assertEquals(
                "{\"{\\\"x\\\":1,\\\"y\\\":2}\":{\"value\":7}}",
                ArgumentsJson.of(Map.of(new Point(1, 2), Optional.of(new Item()))));
    }

    @Test
    void nothingIsAnIdentityHash() {
        assertEquals(
                "[\"PT1S\",\"(java.util.Random)\",\"(lambda)\",{},[\"k\",{\"value\":7}]]",
                ArgumentsJson.of(List.of(
                        Duration.ofSeconds(1),
                        new Random(1),
                        (Runnable) () -> {},
                        new Object(),
                        Map.entry("k", new Item()))));
    }

    @Test
    void cyclesAndLongChainsEnd() {
        Link head = new Link();
        head.next = head;
        assertEquals("{\"head\":{\"value\":7,\"next\":\"(same as /head)\"}}", ArgumentsJson.of(Map.of("head", head)));
        for (int i = 0; i < 100_000; i++) {
            Link before = new Link();
            before.next = head;
            head = before;
        }
        assertTrue(ArgumentsJson.of(head).contains("\"next\":\"(nested too deep)\"}"));
    }

    @Test
    void aRecordComesBackFromItsJson() {
        Point twice = new Point(1, 2);
        Hull hull = new Hull(List.of(twice, twice), Thread.State.NEW, null);
        assertEquals(
                hull,
                Frame.of("f")
                        .with("hull", Json.read(ArgumentsJson.of(hull), 99))
                        .get("hull", Hull.class));
    }
}
