package dev.whirled.player.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysTest {
    @ParameterizedTest
    @CsvSource({"[H, [F", "OH, OF", "[1~, [4~", "[7~, [8~", "[1;5H, [1;5F"})
    void homeAndEndAreReadAsEachTerminalSendsThem(String home, String end) throws IOException {
        InputStream typed = new ByteArrayInputStream(("\033" + home + "\033" + end + "q\033").getBytes(US_ASCII));
        assertEquals(Keys.HOME, Keys.read(typed));
        assertEquals(Keys.END, Keys.read(typed));
        assertEquals('q', Keys.read(typed));
        assertEquals(Keys.ESCAPE, Keys.read(typed));
    }
}
