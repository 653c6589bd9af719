package dev.whirled.template;

/** An element with its size and place in one layout. */
abstract class Node {
    /** Sizes stop growing here, far beyond any screen, so that adding a few of them cannot overflow. */
    private static final int LARGEST = 1 << 28;

    /** The size, margin included. */
    int width;

    int height;
    /** The place, from the parent's top left corner. */
    int x;

    int y;

    abstract Element element();

    abstract void paint(Painter painter, int left, int top, long inheritedStyle);

    boolean hasAutoMargin() {
        return false;
    }

    void place(long x, long y) {
        this.x += saturate(x);
        this.y += saturate(y);
    }

    static int saturate(long value) {
        return (int) Math.max(-LARGEST, Math.min(LARGEST, value));
    }
}
