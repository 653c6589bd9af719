package dev.whirled.emulator.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours as X11 spells them: {@code rgb:ff/87/00}, {@code #ff8700}, {@code rgbi:1/0.5/0} or {@code dark orange}. */
final class ColorSpecs {
    static final int UNKNOWN = -1;

    private static final Pattern SCALED = Pattern.compile("rgb:([0-9a-f]{1,4})/([0-9a-f]{1,4})/([0-9a-f]{1,4})");
    private static final Pattern INTENSITIES =
            Pattern.compile("rgbi:" + "/(\\d\\.?\\d*|\\.\\d+)".repeat(3).substring(1));
    private static final Pattern HASH = Pattern.compile("#(?:[0-9a-f]{3}){1,4}");
    private static final Pattern NAME = Pattern.compile("[a-z0-9]+");
    private static final String NAMES = readNames();

    private ColorSpecs() {}

    /** Returns {@code 0xRRGGBB}, or {@link #UNKNOWN}. */
    static int parse(String spelling) {
        String spec = spelling.toLowerCase(Locale.ROOT).replace(" ", "");
        Matcher scaled = SCALED.matcher(spec);
        Matcher intensities = INTENSITIES.matcher(spec);
        int rgb = 0;
        for (int part = 1; part <= 3; part++) {
            double level;
            if (scaled.matches()) {
                String digits = scaled.group(part);
                level = Integer.parseInt(digits, 16) / ((1 << (4 * digits.length())) - 1.0);
            } else if (intensities.matches()) {
                level = Math.min(1, Double.parseDouble(intensities.group(part)));
            } else if (HASH.matcher(spec).matches()) {
                // These digits are the high bits, and are not scaled.
                int each = spec.length() / 3;
                level = Integer.parseInt(spec.substring(1 + (part - 1) * each, 1 + part * each) + "0", 0, 2, 16)
                        / 255.0;
            } else {
                return named(spec);
            }
            rgb = (rgb << 8) | (int) Math.round(255 * level);
        }
        return rgb;
    }

    /** Spells a colour as xterm does in its answers. */
    static String format(int rgb) {
        StringBuilder spec = new StringBuilder("rgb:");
        for (int shift = 16; shift >= 0; shift -= 8) {
            spec.append(HexFormat.of().toHexDigits((byte) (rgb >> shift)).repeat(2))
                    .append(shift > 0 ? "/" : "");
        }
        return spec.toString();
    }

    private static int named(String name) {
        String key = " " + name.replace("grey", "gray") + "=";
        int at = NAME.matcher(name).matches() ? NAMES.indexOf(key) : -1;
        return at < 0 ? UNKNOWN : Integer.parseInt(NAMES, at + key.length(), at + key.length() + 6, 16);
    }

    private static String readNames() {
        try (InputStream in = ColorSpecs.class.getResourceAsStream("colors.txt")) {
            return new String(Objects.requireNonNull(in, "colors.txt").readAllBytes(), StandardCharsets.US_ASCII)
                    .replace('\n', ' ');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
