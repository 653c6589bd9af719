package dev.whirled.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.text.internal.Graphemes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TitleFontTest {
    @TempDir
    Path folder;

    @Test
    void findsFontsByForgivingNames() {
        TitleFont font = TitleFont.named("default");
        assertEquals("ANSI Shadow", font.name());
        assertSame(font, TitleFont.named("ansi shadow"));
        assertSame(font, TitleFont.named("ANSI_Shadow.flf"));
    }

    @Test
    void suggestsNearNames() {
        String message = refusal(() -> TitleFont.named("standrad"));
        assertTrue(message.startsWith("There is no title font \"standrad\". The nearest are Standard, "), message);
    }

    @Test
    void everyBundledFontDraws() {
        assertEquals(298, TitleFont.names().size());
        for (String name : TitleFont.names()) {
            assertEquals(name, TitleFont.named(name).name());
            assertFalse(String.join("", TitleFont.named(name).render("Peas 42")).isBlank(), name);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -1      ; a.  ; .b  ; a..b
            0       ; a.  ; .b  ; ab
            0       ; a|  ; |b  ; a||b
            0       ; a$  ; .b  ; a.b
            1       ; a|  ; |b  ; a|b
            1       ; a|  ; /b  ; a|/b
            2       ; a_  ; (b  ; a(b
            4       ; a{  ; /b  ; a{b
            8       ; a]  ; [b  ; a|b
            16      ; a/  ; \\b ; a|b
            16      ; a\\ ; /b  ; aYb
            16      ; a>  ; <b  ; aXb
            16      ; a<  ; >b  ; a<>b
            63      ; a$  ; $b  ; a..b
            0,0,160 ; a$  ; $b  ; a.b
            0,0,128 ; ax  ; yb  ; ayb
            0,0,128 ; ax  ; $b  ; axb
            0,1,128 ; ax  ; yb  ; ybx
            """)
    void fitsGlyphsByTheLayout(String layout, String first, String second, String drawn) throws IOException {
        String header = layout.contains(",") ? layout.replaceFirst(",", " 0 ").replace(',', ' ') : layout + " 0";
        String font = "flf2a$ 1 1 4 " + header + "\n$@\n" + (first + "@\n" + second + "@\n").replace('.', ' ');
        assertEquals(
                List.of(drawn.replace('.', ' ')), load(font.getBytes(UTF_8)).render("!\""));
    }

    @Test
    void stacksLinesAndLeavesOutStyles() throws IOException {
        assertEquals(
                List.of("<a>", "", "<b><c>"), load(font("").getBytes(UTF_8)).render("a\n\n\033[1mb豆c"));
    }

    @Test
    void readsTaggedCharactersAndTheStandIn() throws IOException {
        TitleFont font = load(font("0x8c46 bean\nB@\n0351\nE@\n-2\nN@\n0\n?@\n").getBytes(UTF_8));
        assertEquals(List.of("BE?"), font.render("豆é→"));
    }

    @Test
    void readsEachEncoding() throws IOException {
        String font = font("");
        for (byte[] file : List.of(
                font.getBytes(ISO_8859_1),
                ("\ufeff" + font.replace("\n", "\r\n")).getBytes(UTF_8),
                zip(font.getBytes(UTF_8)))) {
            assertEquals(List.of("<ß>"), load(file).render("ß"));
        }
    }

    @Test
    void drawsAFontsControlCharactersAsSpaces() throws IOException {
        assertEquals(
                List.of(" [2J "),
                load(font("33\n\033[2J\u009b@\n").getBytes(UTF_8)).render("!"));
    }

    @Test
    void saysWhyAFileIsNotAFont() {
        assertTrue(refusal(() -> load("hello".getBytes(UTF_8))).contains("own.flf is not a FIGfont: its first line"));
        assertTrue(refusal(() -> load("flf2a$ 999999999 1 1 0 0\n@".getBytes(UTF_8)))
                .contains("height"));
        assertTrue(refusal(() -> load(zip(new byte[9 << 20]))).contains("larger than 8 MB"));
        assertThrows(UncheckedIOException.class, () -> TitleFont.load(folder.resolve("absent.flf")));
    }

    @Property(seed = "1", tries = 1000)
    void aDamagedFontDrawsSafelyOrIsRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] file = font("0x100\nx@\n")
                .replace("1 1 4 -1", (1 + random.nextInt(4)) + " 1 4 " + random.nextInt(64))
                .getBytes(UTF_8);
        file = random.nextInt(5) == 0 ? zip(file) : file;
        byte[] likely = "0129- \n@$|/".getBytes(UTF_8);
        for (int damage = random.nextInt(12); damage > 0; damage--) {
            int at = random.nextInt(random.nextInt(4) == 0 ? 32 : file.length);
            file[at] = random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
        }
        file = random.nextInt(5) == 0 ? Arrays.copyOf(file, random.nextInt(file.length)) : file;
        try {
            FigLine line = new FigLine(FigFontReader.read("x", new ByteArrayInputStream(file)));
            random.ints(60, ' ', 0x7f).forEach(line::add);
            assertFalse(String.join("", line.rows()).codePoints().anyMatch(Graphemes::isControl));
        } catch (IllegalArgumentException e) {
            assertTrue(e.getMessage().startsWith("x is not a FIGfont: "), e.getMessage());
        }
    }

    /** Returns a font one row high that draws each required character between angle brackets. */
    private static String font(String tagged) {
        StringBuilder font = new StringBuilder("flf2a$ 1 1 4 -1 1\nA comment\n");
        for (char c = ' '; c <= '~'; c++) {
            font.append('<').append(c).append(">@@\n");
        }
        "ÄÖÜäöüß".chars().forEach(c -> font.append('<').append((char) c).append(">@@\n"));
        return font + tagged;
    }

    private static byte[] zip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry("font");
            entry.setTime(1_000_000_000_000L);
            zip.putNextEntry(entry);
            zip.write(content);
        }
        return bytes.toByteArray();
    }

    private static String refusal(Executable code) {
        return assertThrows(IllegalArgumentException.class, code).getMessage();
    }

    private TitleFont load(byte[] file) throws IOException {
        return TitleFont.load(Files.write(folder.resolve("own.flf"), file));
    }
}
