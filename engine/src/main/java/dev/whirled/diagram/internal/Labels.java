package dev.whirled.diagram.internal;

import dev.whirled.text.StyledText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns users' values into one line of text. */
public final class Labels {
    private static final StyledText NULL = Styles.FAINT.apply("null");
    private static final int DIGITS = 4;

    private Labels() {}

    /** Returns what a value reads as now, for {@link #line} to finish if it comes into view. */
    public static CharSequence read(@Nullable Object value) {
        if (value == null) {
            return NULL;
        } else if (value instanceof StyledText styled) {
            return styled;
        } else if (value instanceof Double || value instanceof Float) {
            return number(((Number) value).doubleValue());
        } else if (value.getClass().isArray()) {
            String listed = Arrays.deepToString(new Object[] {value});
            return listed.substring(1, listed.length() - 1);
        }
        return String.valueOf(value.toString());
    }

    public static StyledText line(@Nullable Object value) {
        StyledText text = StyledText.of(read(value));
        String plain = text.toString();
        return plain.indexOf('\n') < 0 && plain.indexOf('\t') < 0
                ? text
                : text.replace("\n", "↵").replace("\t", " ");
    }

    /** Returns a line that is at most so wide, and at least one column. */
    public static StyledText line(@Nullable Object value, int most) {
        return shorten(line(value), most);
    }

    public static StyledText shorten(StyledText line, int most) {
        int width = Math.max(1, most);
        return line.width() <= width ? line : StyledText.of(line.slice(0, width - 1), "…");
    }

    /** Rounds to four decimals, or to four digits where the number is tiny or huge. Every JDK gives the same text. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal exact = new BigDecimal(value);
        double size = Math.abs(value);
        return size != 0 && (size < 1e-3 || size >= 1e15)
                ? exact.round(new MathContext(DIGITS)).stripTrailingZeros().toString()
                : exact.setScale(DIGITS, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
