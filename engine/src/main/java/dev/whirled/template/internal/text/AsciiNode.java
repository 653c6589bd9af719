package dev.whirled.template.internal.text;

import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.paint.Painter;

/** A text that is one line of printable ASCII with no size of its own: the commonest element, kept cheap. */
public final class AsciiNode extends Node {
    private final String text;

    public AsciiNode(Element element, String text) {
        super(element);
        this.text = text;
        width = saturate(text.length());
        height = 1;
    }

    public static boolean accepts(CharSequence content) {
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
    public void paint(Painter painter, int left, int top, long inheritedStyle) {
        painter.ascii(left, top, text, style(painter, inheritedStyle));
    }
}
