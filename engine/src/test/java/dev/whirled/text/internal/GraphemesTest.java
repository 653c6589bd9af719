package dev.whirled.text.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphemesTest {
    @ParameterizedTest
    @CsvSource({
        "a,1",
        "e\u0301,1",
        "豆,2",
        "Ａ,2",
        "🫛,2",
        "🇯🇵,2",
        "👩‍👩‍👧,2",
        "❤️,2",
        "❤,1",
        "1️⃣,2",
        "☝🏽,2",
        "⚠,1",
        "┏,1"
    })
    void isOneCell(String text, int width) {
        assertEquals(text.length(), Graphemes.cellEnd(text, 0));
        assertEquals(width, Graphemes.width(text, 0, text.length()));
    }

    @Test
    void aSpacingVowelHasItsOwnCellButStaysInItsCluster() {
        assertEquals(2, Graphemes.cellEnd("น้ำ", 0));
        assertEquals(3, GraphemeBreaks.end("น้ำ", 0));
    }

    @Test
    void theShortcutAgreesWithTheTable() {
        for (int c = 0; c < 0x10000; c++) {
            if (Graphemes.isSimple(c)) {
                assertEquals(0, UnicodeTable.of(c) & ~(UnicodeTable.EMOJI | UnicodeTable.PICTOGRAPH), "U+" + c);
            }
        }
    }

    @Property(seed = "1", tries = 3000)
    void clustersAreThoseOfIcu(@ForAll("awkward") List<Integer> codePoints) {
        StringBuilder text = new StringBuilder();
        codePoints.forEach(text::appendCodePoint);
        BreakIterator icu = BreakIterator.getCharacterInstance(ULocale.ROOT);
        icu.setText(text.toString());

        for (int at = 0; at < text.length(); at = icu.current()) {
            assertEquals(icu.next(), GraphemeBreaks.end(text, at));
        }
    }

    @Provide
    Arbitrary<List<Integer>> awkward() {
        return Arbitraries.of(
                        0x61, 0x0a, 0xa9, 0x301, 0x200d, 0x200c, 0xfe0f, 0x1f469, 0x1f3fd, 0x1f1ef, 0x1f1f5, 0x600,
                        0x915, 0x94d, 0x93f, 0xe33, 0x1100, 0x1161, 0x11a8, 0xac00, 0xac01, 0x8c46)
                .list()
                .ofMaxSize(10);
    }
}
