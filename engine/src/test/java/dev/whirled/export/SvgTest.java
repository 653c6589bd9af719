package dev.whirled.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.export.internal.SvgAnimation;
import dev.whirled.screen.Screen;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SvgTest {
    @Test
    void markupInTheTextStaysText() throws Exception {
        String svg = Svg.of(Screen.of(40, 1, "<script>a&b</script> ]]> \"'"));
        assertEquals(List.of(), elements(svg, "script"));
        assertEquals(
                "<script>a&b</script> ]]> \"'", elements(svg, "text").get(0).getTextContent());
    }

    @Test
    void charactersThatXmlCannotHoldAreReplaced() throws Exception {
        String svg = Svg.of(Screen.of(9, 1, "a\uffffb\ud800c"));
        assertEquals(
                "c", elements(svg, "text").get(elements(svg, "text").size() - 1).getTextContent());
    }

    @Test
    void everyRunIsPlacedOnTheGrid() throws Exception {
        List<String> placed = elements(Svg.of(Screen.of(20, 1, "a b  c日本de")), "text").stream()
                .map(text ->
                        text.getTextContent() + "@" + text.getAttribute("x") + "+" + text.getAttribute("textLength"))
                .toList();
        assertEquals(List.of("a b@0+24", "c@40+", "日@56+", "本@72+", "de@80+16"), placed);
    }

    @Test
    void aBoxIsFourUnbrokenLines() throws Exception {
        String svg = Svg.of(Screen.of(4, 3, "┌──┐\n│  │\n└──┘"));
        assertEquals("M4 8H5V41H4zM4 8H29V9H4zM4 40H29V41H4zM28 8H29V41H28z", path(svg));
    }

    @Test
    void aDashedLineHasItsNumberOfDashes() throws Exception {
        assertEquals("M0 8H1V9H0zM2 8H3V9H2zM4 8H5V9H4zM6 8H7V9H6z", path(Svg.of(Screen.of(1, 1, "┈"))));
    }

    @Test
    void blocksFillTheirShareOfTheCell() throws Exception {
        assertEquals("M0 0H16V16H0z", path(Svg.of(Screen.of(2, 1, "██"))));
        assertEquals("M0 10H8V16H0z", path(Svg.of(Screen.of(1, 1, "▃"))));
        assertEquals("M0 0H3V16H0z", path(Svg.of(Screen.of(1, 1, "▍"))));
        assertEquals("M0 8H4V16H0zM4 0H8V8H4z", path(Svg.of(Screen.of(1, 1, "▞"))));
    }

    @Test
    void noBoxOrBlockCharacterNeedsAFont() throws Exception {
        for (char c = '\u2500'; c <= '\u259f'; c++) {
            String svg = Svg.of(Screen.of(1, 1, String.valueOf(c)));
            assertEquals(List.of(), elements(svg, "text"), "for " + c);
            assertTrue(path(svg).startsWith("M"), "for " + c);
        }
    }

    @Test
    void inverseSwapsTheColoursAndHiddenTextIsLeftOut() throws Exception {
        String svg = Svg.of(Screen.of(9, 1, "\u001b[7;38;2;1;2;3;48;2;4;5;6mab\u001b[0;8msecret"));
        assertEquals("#040506", elements(svg, "text").get(0).getAttribute("fill"));
        assertEquals("#010203", elements(svg, "path").get(0).getAttribute("fill"));
        assertFalse(svg.contains("secret"));
    }

    @Test
    void anAnimationDrawsEachLookOfARowOnce() throws Exception {
        SvgAnimation animation = new SvgAnimation(5, 2);
        animation.add(Screen.of(5, 2, "title\na"), Duration.ofSeconds(1));
        animation.add(Screen.of(5, 2, "title\nnever"), Duration.ZERO);
        animation.add(Screen.of(5, 2, "title\nb"), Duration.ofSeconds(2));
        animation.add(Screen.of(5, 2, "title\na"), Duration.ofSeconds(1));
        String svg = animation.finish();
        assertEquals("discrete", elements(svg, "animate").get(0).getAttribute("calcMode"));
        assertEquals(
                List.of("title", "a", "b"),
                elements(svg, "text").stream().map(Element::getTextContent).toList());
        assertEquals(
                List.of("inline;none;inline at 0;0.25;0.75 of 4s", "none;inline;none at 0;0.25;0.75 of 4s"),
                elements(svg, "animate").stream()
                        .map(a -> a.getAttribute("values") + " at " + a.getAttribute("keyTimes") + " of "
                                + a.getAttribute("dur"))
                        .toList());
    }

    private static String path(String svg) throws Exception {
        return elements(svg, "path").get(0).getAttribute("d");
    }

    private static List<Element> elements(String svg, String tag) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                .getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
