package dev.whirled.template.internal.text;

import dev.whirled.font.TitleFont;
import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.Fit;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.paint.Look;
import dev.whirled.template.internal.paint.Painter;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Aligning;
import dev.whirled.text.internal.PackedStyle;
import java.util.ArrayList;
import java.util.List;

/** A text cut into lines. */
public final class TextNode extends Node {
    private final TextOptions options;
    private final List<StyledText> lines;

    public TextNode(Element element, CharSequence text, TextOptions options, Look theme, int availableWidth) {
        super(element);
        this.options = options;
        StyledText content = StyledText.of(text);
        if (content.toString().endsWith("\n")) {
            content = content.subSequence(0, content.length() - 1);
        }
        lines = options.title
                ? title(content, options.font == null ? theme.titleFont() : options.font)
                : fit(content, options, options.width == Layout.UNSET ? Math.max(1, availableWidth) : options.width)
                        .lines();
        height = options.height == Layout.UNSET ? saturate(lines.size()) : options.height;
        width = options.width == Layout.UNSET ? widest(lines) : options.width;
        if (options.width == Layout.UNSET && !options.title && (options.wrap || options.truncation != null)) {
            fitAcross = content.width() > availableWidth ? Fit.SQUEEZED : Fit.ROOMY;
        }
    }

    @Override
    public void paint(Painter painter, int left, int top, long inheritedStyle) {
        long style = style(painter, inheritedStyle) & ~(options.title ? PackedStyle.UNDERLINE : 0);
        int end = Math.min(Math.min(height, lines.size()), painter.bottom - top);
        for (int row = Math.max(0, painter.top - top); row < end; row++) {
            StyledText line = lines.get(row);
            int indent = Aligning.offset(options.align, Math.max(0, width - line.width()));
            painter.line(left + indent, top + row, line, style, left + width);
        }
    }

    private static StyledText fit(StyledText content, TextOptions options, int room) {
        if (options.truncation != null) {
            return content.truncate(room, options.truncation);
        }
        return options.wrap ? content.wrap(Math.max(1, room)) : content;
    }

    private static List<StyledText> title(StyledText content, TitleFont font) {
        List<StyledText> rows = new ArrayList<>();
        for (String row : font.render(content)) {
            rows.add(StyledText.of(row));
        }
        while (rows.size() > 1 && rows.get(rows.size() - 1).toString().isBlank()) {
            rows.remove(rows.size() - 1);
        }
        return rows;
    }

    private static int widest(List<StyledText> lines) {
        int widest = 0;
        for (StyledText line : lines) {
            widest = Math.max(widest, line.width());
        }
        return saturate(widest);
    }
}
