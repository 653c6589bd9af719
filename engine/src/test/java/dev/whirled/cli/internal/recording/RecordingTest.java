package dev.whirled.cli.internal.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.export.internal.ScreenText;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import dev.whirled.text.ColorDepth;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
    private static final String HEADER = "{\"version\": 2, \"width\": 12, \"height\": 2}\n";
    private static final List<String> COUNTER =
            List.of(counter("PT0.033333S", 1), counter("PT1H", 2), counter("PT0.5S", 3));

    @TempDir
    Path folder;

    /** These files are never written again: every later version must read them as they are. */
    @ParameterizedTest
    @ValueSource(strings = {"counter.cast", "counter.wpz"})
    void theFirstVersionsFilesOpen(String name) throws IOException {
        assertEquals(COUNTER, play(fixture(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"counter.cast", "counter.wpz"})
    void theWayAFileWasSavedDoesNotMatter(String name) throws IOException {
        String text = plain(name);
        assertEquals(COUNTER, play("\ufeff" + text.replace("\n", "\r\n")));
        assertEquals(COUNTER, play(text.replace("\n", " \r\r").strip()));
        assertEquals(COUNTER, play(text.getBytes(UTF_16)));
        assertEquals(COUNTER, play(("\ufeff" + text).getBytes(UTF_16LE)));
        assertEquals(COUNTER, play(text.getBytes(UTF_16LE)));
        assertEquals(COUNTER, play(gzip(text.getBytes(UTF_8))));
    }

    @Test
    void aCutOffFilePlaysUpToTheCut() throws IOException {
        assertEquals(
                List.of("PT1S a", "PT0S ab", "it is cut off at line 4"),
                play(HEADER + "[0, \"o\", \"a\"]\n[1, \"o\", \"b\"]\n[2, \"o\", \"c"));
        byte[] wpz = fixture("counter.wpz");
        List<String> played = play(Arrays.copyOf(wpz, wpz.length - 12));
        assertEquals(COUNTER.subList(0, 2), played.subList(0, 2));
        assertTrue(played.get(played.size() - 1).startsWith("it is cut off"), played::toString);
    }

    @Test
    void anotherEncodingIsNotGuessedAt() throws IOException {
        String text = HEADER + "[0, \"o\", \"caf\u00e9";
        assertEquals(List.of("line 2 is not UTF-8 text"), play((text + "\"]").getBytes(ISO_8859_1)));
        assertEquals(List.of("it is cut off at line 2"), play(Arrays.copyOf(text.getBytes(UTF_8), text.length())));
    }

    @Test
    void onlyThePictureOfTheOutputIsPlayed() throws IOException {
        assertEquals(
                List.of("PT0S hi"),
                play(HEADER + "[0, \"i\", \"typed\"]\n[0, \"o\", \"\\u001b]52;c;eA==\\u0007\\u001b[6n\\u0007hi\"]"));
    }

    @Test
    void versionThreeHasIntervalsCommentsAndResizes() throws IOException {
        assertEquals(List.of("PT2S abc", "PT0.5S abcdef"), play("""
                {"version": 3, "term": {"cols": 4, "rows": 1}, "idle_time_limit": 2}
                # a comment
                [0.5, "o", "abc"]
                [60, "r", "9x2"]
                [0, "o", "def"]
                [0.5, "x", "0"]
                """));
    }

    @Test
    void aResizeKeepsTheScreenBehindAnEditorAndTheColourInUse() throws IOException {
        assertEquals(List.of("PT1S \u001b[31med\u001b[0m", "PT0S shell"), play(HEADER + """
                [0, "o", "shell\\u001b[?1049h\\u001b[H\\u001b[31me"]
                [0, "r", "9x3"]
                [0, "o", "d"]
                [1, "o", "\\u001b[?1049l"]
                """));
    }

    @Test
    void anAsciicastIsAsLargeAsItEverGets() throws IOException {
        Path file = Files.writeString(folder.resolve("a.cast"), HEADER + """
                [1, "r", "40x1"]
                [2, "r", "5x7"]
                [3, "o", "r"]
                [4, "r", "99x""");
        assertEquals(new Size(40, 7), Recording.open(file, new Size(80, 24)).size());
    }

    @Test
    void aWpzIsAsLargeAsItsFirstFrame() throws IOException {
        String frame = Base64.getEncoder().encodeToString("\u001b[40;120Hx".getBytes(UTF_8));
        Path file = Files.writeString(folder.resolve("a.wpz"), "1\n1\n0.5\n1\n" + frame);
        assertEquals(new Size(120, 40), Recording.open(file, new Size(80, 24)).size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                               | it is empty
            hello                                            | it is neither an asciicast nor a .wpz recording
            {"version": 1, "stdout": []}                     | line 1 is not the header of an asciicast of version 2 or 3
            {"version": 2, "width": 99999, "height": 99999}  | line 1 must give a size from 1x1 to 1000x300
            HEADER[1e999, "o", "a"]                          | line 2 is not an event of the form [time, code, data]
            HEADER;;[1, "o", 5]                              | line 4 has output that is not a string
            2;1                                              | line 1 gives version 2 of the .wpz format, and only version 1 is known
            1;999999999;0.5;999999999;YQ==                   | it is cut off at line 6
            1;1;NaN;1;YQ==                                   | line 3 is not a frame's duration in seconds
            1;1;0.5;1;!!                                     | line 5 ends a frame that is not Base64
            """)
    void damageIsNamed(String text, String problem) throws IOException {
        assertEquals(List.of(problem), play(text.replace("HEADER", HEADER).replace(';', '\n')));
    }

    @Test
    void gzipBombsAreRefused() throws IOException {
        assertEquals(List.of("line 1 is longer than 8 MB"), play(bomb("", 'x')));
        assertEquals(List.of("it unpacks to more than 256 MB; gunzip it first"), play(bomb(HEADER, '\n')));
    }

    @ParameterizedTest
    @ValueSource(strings = {"counter.cast", "counter.wpz"})
    void anyDamageGivesFramesOrOurOwnError(String name) throws IOException {
        Random random = new Random(3);
        byte[] original = plain(name).getBytes(UTF_8);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            byte[] bytes = round % 8 == 0 ? gzip(original) : original.clone();
            for (int change = random.nextInt(3); change >= 0; change--) {
                String tokens = "0123456789e-.,[]{}\"\\\n ";
                bytes[random.nextInt(bytes.length)] = (byte)
                        (random.nextBoolean() ? random.nextInt() : tokens.charAt(random.nextInt(tokens.length())));
            }
            List<String> played = play(round % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
            assertFalse(played.size() > 5, played::toString);
            refused += played.stream().anyMatch(line -> !line.startsWith("PT")) ? 1 : 0;
        }
        assertTrue(refused > 100 && refused < 400, refused + " of 400 were refused");
    }

    private static String counter(String duration, int n) {
        String green = "\u001b[38;2;1;200;3m";
        return duration + " "
                + ScreenText.of(Screen.of(6, 3, "┏━━━━┓\n┃" + green + "豆 " + n + "\u001b[m┃\n┗━━━━┛"))
                        .toAnsi(ColorDepth.TRUE_COLOR);
    }

    private List<String> play(String text) throws IOException {
        return play(text.getBytes(UTF_8));
    }

    /** Returns each frame's duration and picture, then the problem if there is one. */
    private List<String> play(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("recording"), bytes);
        List<String> played = new ArrayList<>();
        try {
            Recording.open(file, new Size(12, 4))
                    .drive(frame -> played.add(frame.duration().orElseThrow() + " "
                            + ScreenText.of(frame.get("screen", Screen.class)).toAnsi(ColorDepth.TRUE_COLOR)));
        } catch (RecordingException e) {
            played.add(e.getMessage().replace("Cannot play " + file + ": ", ""));
        }
        return played;
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = RecordingTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private static String plain(String name) throws IOException {
        try (InputStream in = RecordingTest.class.getResourceAsStream(name)) {
            return new String((name.endsWith(".wpz") ? new GZIPInputStream(in) : in).readAllBytes(), UTF_8);
        }
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** Gzip members follow one another, so a gigabyte takes no time to make. */
    private static byte[] bomb(String start, char filler) throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        bomb.writeBytes(gzip(start.getBytes(UTF_8)));
        byte[] megabyte = gzip(String.valueOf(filler).repeat(1 << 20).getBytes(UTF_8));
        for (int i = 0; i < 1024; i++) {
            bomb.writeBytes(megabyte);
        }
        return bomb.toByteArray();
    }
}
