package dev.whirled.template;

/** A text that is one line of printable ASCII with no size of its own: the commonest element, kept cheap. */
final class AsciiNode extends Node {
    private final Text text;

    AsciiNode(Text text) {
        this.text = text;
        width = saturate(text.content.length());
        height = 1;
    }

    static boolean accepts(CharSequence content) {
        if (!(content instanceof String string)) {
            return false;
        }
        int outside = 0;
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            outside |= (c - ' ') | ('~' - c);
        }
        return outside >= 0;
    }

    @Override
    Element element() {
        return text;
    }

    @Override
    void paint(Painter painter, int left, int top, long inheritedStyle) {
        painter.ascii(left, top, (String) text.content, text.resolve(inheritedStyle, painter.theme));
    }
}
