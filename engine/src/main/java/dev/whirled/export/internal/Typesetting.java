package dev.whirled.export.internal;

/** What the pictures share: the cell's size, the font and the escaping of text. */
public final class Typesetting {
    public static final int CELL_WIDTH = 8;
    public static final int CELL_HEIGHT = 16;
    public static final int BASELINE = 12;
    /** Most monospaced fonts are 0.6 em wide. */
    public static final String FONT_SIZE = "13.33";

    public static final String FONT = "Menlo,Consolas,'DejaVu Sans Mono',monospace";

    private Typesetting() {}

    /** Makes text safe between tags and in a quoted attribute. What XML cannot hold becomes U+FFFD. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                case 0xfffe, 0xffff -> safe.append('\ufffd');
                default -> safe.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xfffd : c);
            }
        });
        return safe.toString();
    }
}
