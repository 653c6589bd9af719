package dev.whirled.cli.internal.picture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;

/** Reads the files back with the JDK's decoders. */
class PicturesTest {
    private static final int BACKGROUND = 0x15171c;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Image(int[] pixels, int delay) {}

    @Test
    void aPngHoldsThePixels() throws IOException {
        int[] pixels = pixels(Screen.of(5, 2, "\033[31;44mPeas\n╭─⣿▀"), 8);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Png.of(pixels, 40, 32)));
        assertArrayEquals(
                pixels,
                Arrays.stream(image.getRGB(0, 0, 40, 32, null, 0, 40))
                        .map(argb -> argb & 0xffffff)
                        .toArray());
    }

    /** The same on every JVM and system. Look at the picture before you accept another one. */
    @Test
    void lettersAreDrawnFromTheBundledFont() {
        assertEquals("""
                |                        |
                |            :*.         |
                | ****=     .%-          |
                | #==+#+    ==           |
                | #:  +%   .==:          |
                | #:  +%  -%*+#=         |
                | #-:-%+  %+  -#.        |
                | #%%#+  :#====#:        |
                | #: -#- :#*****:##%-    |
                | #:  +* .#:      .=%-   |
                | #:  :#- **. .=    =*   |
                | #:   ** .*#%#%    .#   |
                |           ::.      #   |
                |                    #   |
                |                    #   |
                |                    #   |
                """, sketch(Screen.of(3, 1, "Ré╮"), 8));
    }

    @Test
    void brailleAndBlocksFillTheirPartsOfACell() {
        assertEquals("""
                |#   ##  |
                |#   ##  |
                | # #  ##|
                | ###  ##|
                """, sketch(Screen.of(4, 1, "⢣⣠▀▄"), 2));
    }

    @Test
    void everyShapeAndStyleLeavesAMark() {
        ScreenPixels painter = new ScreenPixels(new Size(1, 1), 8);
        List<String> texts = new ArrayList<>(List.of("\033[4m ", "\033[4:3m ", "\033[9m ", "\033[7m ", "\033[1;3mx"));
        IntStream.rangeClosed('─', '▟').forEach(c -> texts.add(Character.toString(c)));
        "▲▼◄►↖↗↘↙↺→●·…⋮∞✓".chars().forEach(c -> texts.add(Character.toString(c)));
        for (String text : texts) {
            assertTrue(Arrays.stream(painter.draw(Screen.of(1, 1, text))).anyMatch(rgb -> rgb != BACKGROUND), text);
        }
        assertEquals(Set.of(), painter.missing());
        assertTrue(Arrays.stream(painter.draw(Screen.of(1, 1, "\033[8mx"))).allMatch(rgb -> rgb == BACKGROUND));
    }

    @Test
    void whatTheFontLacksIsListed() {
        ScreenPixels painter = new ScreenPixels(new Size(9, 1), 8);
        painter.draw(Screen.of(9, 1, "豆x\u0301Ж豆"));
        assertEquals(Set.of("豆"), painter.missing());
    }

    @Test
    void aGifShowsEachScreenExactly() throws IOException {
        Random random = new Random(7);
        for (int round = 0; round < 60; round++) {
            int width = 1 + random.nextInt(round < 50 ? 6 : 60);
            int height = 1 + random.nextInt(12);
            String[] parts = {" ", " ", "█", "▀", "\033[31m", "\033[44m", "\033[m", round % 10 == 0 ? "g" : "⢣"};
            List<Screen> screens = new ArrayList<>();
            while (screens.size() < 4) {
                Screen screen = Screen.of(
                        width,
                        height,
                        IntStream.range(0, height)
                                .mapToObj(row -> random.ints(2L * width, 0, parts.length)
                                        .mapToObj(i -> parts[i])
                                        .collect(Collectors.joining()))
                                .collect(Collectors.joining("\n")));
                if (!screens.contains(screen)) {
                    screens.add(screen);
                }
            }
            int cellWidth = 1 + random.nextInt(8);
            List<Image> images = gif(screens, cellWidth, 100, 100, 100, 100);
            for (int i = 0; i < screens.size(); i++) {
                assertArrayEquals(
                        pixels(screens.get(i), cellWidth), images.get(i).pixels(), "round " + round);
            }
        }
    }

    @Test
    void tooManyColoursComeOutNearly() throws IOException {
        Screen screen = Screen.of(
                900,
                1,
                IntStream.range(0, 900)
                        .mapToObj(i -> "\033[48;2;" + i % 30 * 8 + ";" + i / 30 * 8 + ";90m ")
                        .collect(Collectors.joining()));
        int[] wanted = pixels(screen, 1);
        int[] got = gif(List.of(screen), 1, 100).get(0).pixels();
        for (int i = 0; i < wanted.length; i++) {
            for (int shift = 0; shift < 24; shift += 8) {
                assertEquals((wanted[i] >> shift) & 0xff, (got[i] >> shift) & 0xff, 12);
            }
        }
    }

    @Test
    void delaysAddUpAndNoneIsTooShortForABrowser() throws IOException {
        assertEquals(List.of(3, 4, 3), delays("abc", 33, 34, 33));
        assertEquals(List.of(20, 10), delays("aab", 100, 100, 100));
        assertEquals(List.of(10, 11), delays("abcd", 100, 5, 5, 100));
        assertEquals(List.of(10, 2), delays("ab", 100, 0));
        assertEquals(List.of(65535, 4465), delays("a", 700_000));
    }

    private static List<Integer> delays(String letters, int... millis) throws IOException {
        List<Screen> screens = letters.chars()
                .mapToObj(c -> Screen.of(1, 1, Character.toString(c)))
                .toList();
        return gif(screens, 4, millis).stream().map(Image::delay).toList();
    }

    private static int[] pixels(Screen screen, int cellWidth) {
        return new ScreenPixels(new Size(screen.width(), screen.height()), cellWidth).draw(screen);
    }

    private static String sketch(Screen screen, int cellWidth) {
        int[] pixels = pixels(screen, cellWidth);
        int width = screen.width() * cellWidth;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pixels.length; i++) {
            text.append(i % width == 0 ? "|" : "")
                    .append(" .:-=+*%#".charAt(Math.round(((pixels[i] & 0xff) - 0x1c) * 8f / (0xe0 - 0x1c))))
                    .append(i % width == width - 1 ? "|\n" : "");
        }
        return text.toString();
    }

    private static List<Image> gif(List<Screen> screens, int cellWidth, int... millis) throws IOException {
        ScreenPixels painter =
                new ScreenPixels(new Size(screens.get(0).width(), screens.get(0).height()), cellWidth);
        GifFormat format = new GifFormat(painter);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Duration time = Duration.ZERO;
        for (int i = 0; i < screens.size(); i++) {
            file.writeBytes(format.add("frame", screens.get(i), time, Duration.ofMillis(millis[i])));
            time = time.plusMillis(millis[i]);
        }
        file.writeBytes(format.end(time));

        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file.toByteArray())));
        int[] canvas = new int[painter.width() * painter.height()];
        List<Image> images = new ArrayList<>();
        for (int i = 0; i < reader.getNumImages(true); i++) {
            BufferedImage image = reader.read(i);
            IIOMetadataNode data =
                    (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
            int origin = number(data, "ImageDescriptor", "imageTopPosition") * painter.width()
                    + number(data, "ImageDescriptor", "imageLeftPosition");
            for (int y = 0; y < image.getHeight(); y++) {
                for (int x = 0; x < image.getWidth(); x++) {
                    if (image.getRGB(x, y) >>> 24 != 0) {
                        canvas[origin + y * painter.width() + x] = image.getRGB(x, y) & 0xffffff;
                    }
                }
            }
            images.add(new Image(canvas.clone(), number(data, "GraphicControlExtension", "delayTime")));
        }
        return images;
    }

    private static int number(IIOMetadataNode data, String element, String attribute) {
        return Integer.parseInt(
                ((IIOMetadataNode) data.getElementsByTagName(element).item(0)).getAttribute(attribute));
    }
}
