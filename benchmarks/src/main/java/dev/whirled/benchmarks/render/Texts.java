package dev.whirled.benchmarks.render;

import dev.whirled.text.StyledText;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The texts of the everyday scenes: words that mix plain and accented Latin, Cyrillic, CJK, arrows and an emoji. */
final class Texts {
    static final int ROWS = Scene.HEIGHT - 2;
    static final int PARAGRAPHS = 9;
    static final int TABLE_COLUMNS = 8;
    static final int COLUMN_WIDTH = 20;
    static final String TAG = "INFO";
    static final String HELP = "↑↓ select  ⏎ open  q quit";

    private static final List<String> WORDS = List.of(
            "request", "served", "in", "the", "cache", "worker", "queue", "retry", "GET", "/peas", "200", "12ms",
            "café", "naïve", "größe", "señal", "запрос", "готово", "豌豆", "処理完了", "요청", "→", "⇒", "🌱");

    /** The same texts on every run. */
    private static final Random RANDOM = new Random(1);

    private static final String[] LINES = texts(16).limit(1000).toArray(String[]::new);
    private static final String[] LONG =
            texts(160).filter(Texts::fillsNoLine).limit(100).toArray(String[]::new);
    private static final String[] CELLS = texts(2).limit(1009).toArray(String[]::new);

    private final StringBuilder next = new StringBuilder();
    private long serial;

    static String logLine(int frame, int row) {
        return LINES[(frame + row) % LINES.length];
    }

    static String paragraph(int frame, int index) {
        return LONG[(frame + index) % LONG.length];
    }

    /** The fourth column changes each frame, and not to what another row had. */
    static String cell(int frame, int row, int column) {
        return CELLS[(row * TABLE_COLUMNS + column + (column == 3 ? frame % CELLS.length * 501 : 0)) % CELLS.length];
    }

    static String item(int row) {
        return CELLS[CELLS.length - 1 - row];
    }

    /** Returns a line that was never made before: a serial number, and then the words of some log line. */
    String freshLine() {
        serial++;
        next.setLength(0);
        String words = LINES[(int) (((serial * 0x9e3779b97f4a7c15L) >>> Integer.SIZE) % LINES.length)];
        return next.append(serial).append(' ').append(words).toString();
    }

    private static Stream<String> texts(int words) {
        return Stream.generate(
                () -> RANDOM.ints(words, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" ")));
    }

    /** TamboUI moves a word that would just fill its line to the next. Both wrap a text without such a word alike. */
    private static boolean fillsNoLine(String paragraph) {
        return StyledText.of(paragraph).wrap(Scene.WIDTH).width() < Scene.WIDTH;
    }
}
