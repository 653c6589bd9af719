package dev.whirled.export.internal;

import dev.whirled.screen.Screen;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Builds a looping SVG from screens of one size. Each look that a row ever has is drawn once and is switched on and
 * off by SMIL, which runs in an {@code img} too. A viewer that does not animate shows the last screen.
 */
public final class SvgAnimation {
    private final int width;
    private final int height;
    /** For each drawing of a row, the times at which it appears and disappears, in turn. */
    private final Map<String, List<Duration>> switches = new LinkedHashMap<>();

    private final List<String> shown = new ArrayList<>();
    private Screen last;
    private Duration length = Duration.ZERO;

    public SvgAnimation(int width, int height) {
        this.width = width;
        this.height = height;
        last = Screen.of(width, height, "");
        for (int row = 0; row < height; row++) {
            shown.add("");
        }
    }

    public void add(Screen screen, Duration duration) {
        for (int row = 0; row < height; row++) {
            if (!screen.crop(0, row, width, 1).equals(last.crop(0, row, width, 1))) {
                String drawing = SvgRows.draw(screen, row, row + 1);
                toggle(shown.set(row, drawing));
                toggle(drawing);
            }
        }
        last = screen;
        length = length.plus(duration);
    }

    /** Returns the whole file. */
    public String finish() {
        StringBuilder svg = new StringBuilder(SvgRows.open(width, height)).append('\n');
        switches.forEach((drawing, times) -> {
            if (times.equals(List.of(Duration.ZERO))) {
                svg.append(drawing).append('\n');
            } else if (!times.isEmpty()) {
                svg.append(times.size() % 2 == 0 ? "<g display=\"none\">" : "<g>")
                        .append(length.isZero() ? "" : animate(times))
                        .append(drawing)
                        .append("</g>\n");
            }
        });
        return svg.append("</svg>\n").toString();
    }

    private void toggle(String drawing) {
        if (!drawing.isEmpty()) {
            List<Duration> times = switches.computeIfAbsent(drawing, unused -> new ArrayList<>());
            // Two switches at one instant cancel out.
            if (!times.isEmpty() && times.get(times.size() - 1).equals(length)) {
                times.remove(times.size() - 1);
            } else {
                times.add(length);
            }
        }
    }

    private String animate(List<Duration> times) {
        StringJoiner values = new StringJoiner(";");
        StringJoiner keys = new StringJoiner(";");
        if (!times.get(0).isZero()) {
            values.add("none");
            keys.add("0");
        }
        for (int i = 0; i < times.size(); i++) {
            values.add(i % 2 == 0 ? "inline" : "none");
            keys.add(plain(seconds(times.get(i)).divide(seconds(length), MathContext.DECIMAL64), 6));
        }
        // Browsers ignore key times that stop short of 1, unless the mode is discrete.
        return "<animate attributeName=\"display\" calcMode=\"discrete\" values=\"" + values + "\" keyTimes=\"" + keys
                + "\" dur=\"" + plain(seconds(length), 6) + "s\" repeatCount=\"indefinite\"/>";
    }

    private static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toNanos(), 9);
    }

    private static String plain(BigDecimal number, int places) {
        return number.setScale(places, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
