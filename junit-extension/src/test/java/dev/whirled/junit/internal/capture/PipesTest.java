package dev.whirled.junit.internal.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

class PipesTest {
    @Test
    void givesItsInputAndKeepsTheTwoOutputsApart() throws Throwable {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Pipes.run(
                new RunningTest(() -> "test", null),
                new ByteArrayInputStream("豆\t\r\n".getBytes(UTF_8)),
                out,
                err,
                () -> {
                    System.in.transferTo(System.out);
                    System.err.print("no peas");
                });
        assertEquals("豆\t\r\n", out.toString(UTF_8));
        assertEquals("no peas", err.toString(UTF_8));
    }
}
