package dev.whirled.text.internal.style;

/** xterm's 256 colours, and the nearest of them to any other. */
public final class Palette {
    private static final int[] NAMED = {
        0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
        0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff
    };
    private static final int CUBE = 16;
    private static final int GRAYS = 232;

    private Palette() {}

    public static int rgb(int index) {
        if (index < CUBE) {
            return NAMED[index];
        } else if (index >= GRAYS) {
            return (8 + 10 * (index - GRAYS)) * 0x010101;
        }
        int cube = index - CUBE;
        return (level(cube / 36) << 16) | (level(cube / 6 % 6) << 8) | level(cube % 6);
    }

    static int nearestNamed(int rgb) {
        int best = 0;
        for (int index = 1; index < CUBE; index++) {
            best = nearer(rgb, best, index);
        }
        return best;
    }

    /** Leaves out the named colours, which users redefine. */
    static int nearestIndexed(int rgb) {
        int red = rgb >> 16;
        int green = (rgb >> 8) & 0xff;
        int blue = rgb & 0xff;
        int gray = GRAYS + Math.max(0, Math.min(23, ((red + green + blue) / 3 - 3) / 10));
        return nearer(rgb, CUBE + 36 * step(red) + 6 * step(green) + step(blue), gray);
    }

    private static int level(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }

    private static int step(int level) {
        return level < 48 ? 0 : Math.max(1, (level - 35) / 40);
    }

    private static int nearer(int rgb, int first, int second) {
        return distance(rgb, rgb(second)) < distance(rgb, rgb(first)) ? second : first;
    }

    private static int distance(int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = ((a >> shift) & 0xff) - ((b >> shift) & 0xff);
            sum += difference * difference;
        }
        return sum;
    }
}
