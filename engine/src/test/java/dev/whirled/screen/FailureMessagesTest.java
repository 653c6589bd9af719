package dev.whirled.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;

class FailureMessagesTest {
    private record Page(Screen screen) {}

    private static Screen green() {
        return Screen.of(5, 1, "\033[32mpeas");
    }

    private static Screen red() {
        return Screen.of(5, 1, "\033[31mpeas");
    }

    @Test
    void aFailureShowsHowScreensWithOneTextDiffer() {
        List<Executable> failures = List.of(
                () -> assertEquals(green(), red()),
                () -> assertEquals(new Page(green()), new Page(red())),
                () -> assertIterableEquals(List.of(green()), List.of(red())),
                () -> assertThat(red()).isEqualTo(green()),
                () -> assertThat(Optional.of(red())).contains(green()),
                () -> assertThat(List.of(red())).containsExactly(green()));
        for (Executable failure : failures) {
            assertThat(assertThrows(AssertionError.class, failure))
                    .hasMessageContainingAll("1:1-4 green \"peas\"", "1:1-4 red \"peas\"");
        }
    }

    @Test
    void anIdeGetsBothSidesToCompare() {
        AssertionFailedError failure = assertThrows(AssertionFailedError.class, () -> assertEquals(green(), red()));
        assertEquals("peas\nsize 5x1\n1:1-4 red \"peas\"", failure.getActual().getStringRepresentation());
    }

    @Test
    void everyOtherCallerGetsPlainText() {
        Screen screen = red();
        assertNotEquals(green(), screen);

        assertEquals("peas", screen.toString());
        assertEquals("[peas]", List.of(screen).toString());
        assertThat(screen).hasToString("peas").asString().isEqualTo("peas");
        assertThat(List.of(screen)).extracting(Object::toString).containsExactly("peas");
    }

    @Test
    void screensWithOtherTextsPrintAsText() {
        assertThat(assertThrows(AssertionError.class, () -> assertEquals(green(), Screen.of(5, 1, "pods"))))
                .hasMessage("expected: <peas> but was: <pods>");
    }
}
