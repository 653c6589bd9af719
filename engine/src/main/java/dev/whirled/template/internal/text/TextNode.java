package dev.whirled.template.internal.text;

import dev.whirled.font.TitleFont;
import dev.whirled.screen.internal.RowWriter;
import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.Fit;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.paint.PackedTheme;
import dev.whirled.template.internal.paint.Painter;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Aligning;
import dev.whirled.text.internal.LineBreaker;
import dev.whirled.text.internal.Measure;
import dev.whirled.text.internal.TextAccess;
import dev.whirled.text.internal.TextBlock;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.ArrayList;
import java.util.List;

/** A text, measured and cut into lines. */
public final class TextNode extends Node {
    private final TextOptions options;
    /** A {@code TextBlock}, or one line: a {@code StyledText}, or a {@code String} without control characters. */
    private final CharSequence lines;

    private int widest;

    public TextNode(Element element, CharSequence text, TextOptions options, PackedTheme theme, int availableWidth) {
        super(element);
        this.options = options;
        boolean adapts = !options.title && (options.wrapping != null || options.truncation != null);
        int room = options.width == Layout.UNSET ? availableWidth : options.width;
        widest = text instanceof String string && !options.title ? Measure.line(string) : Measure.NOT_A_LINE;
        fitAcross = adapts ? Fit.ROOMY : Fit.RIGID;
        lines = widest == Measure.NOT_A_LINE || (adapts && widest > room) ? shape(text, theme, room) : text;
        int count = lines instanceof TextBlock block ? block.height() : 1;
        height = options.height == Layout.UNSET ? saturate(count) : options.height;
        width = options.width == Layout.UNSET ? saturate(widest) : options.width;
        fitAcross = options.width == Layout.UNSET ? fitAcross : Fit.RIGID;
    }

    @Override
    public void paint(Painter painter, int left, int top, long inheritedStyle) {
        long style = style(painter, inheritedStyle) & ~(options.title ? PackedStyle.ANY_UNDERLINE : 0);
        Extras extras = extras(painter);
        if (lines instanceof TextBlock block) {
            int end = Math.min(Math.min(height, block.height()), painter.bottom - top);
            for (int row = Math.max(0, painter.top - top); row < end; row++) {
                painter.row(top + row, left + width).block(left + indent(block.width(row)), block, row, style, extras);
            }
        } else if (top >= painter.top) {
            RowWriter row = painter.row(top, left + width);
            if (lines instanceof String line) {
                row.plain(left + indent(widest), line, 0, line.length(), style, extras);
            } else {
                row.styled(left + indent(widest), (StyledText) lines, 0, lines.length(), style, extras);
            }
        }
    }

    private int indent(int lineWidth) {
        return lineWidth >= width ? 0 : Aligning.offset(options.align, width - lineWidth);
    }

    private CharSequence shape(CharSequence text, PackedTheme theme, int room) {
        if (text instanceof TextBlock block && fitAcross == Fit.RIGID && !options.title && isFinished(block)) {
            return measured(block);
        }
        StyledText content =
                widest == Measure.NOT_A_LINE ? StyledText.of(text) : TextAccess.line((String) text, widest);
        if (content.toString().endsWith("\n")) {
            content = content.subSequence(0, content.length() - 1);
        }
        int limit = options.width == Layout.UNSET ? Math.max(1, room) : room;
        if (options.title) {
            content = title(content, options.font == null ? theme.titleFont() : options.font);
        } else if (options.truncation != null && content.width() > room) {
            fitAcross = Fit.SQUEEZED;
            content = content.truncate(limit, options.truncation);
        } else if (options.wrapping != null) {
            LineBreaker wrapped = LineBreaker.wrap(content, Math.max(1, limit), options.wrapping);
            fitAcross = wrapped.hadToBreak() || wrapped.lines().width() > room ? Fit.SQUEEZED : Fit.ROOMY;
            return measured(wrapped.lines());
        }
        if (!TextAccess.isOneLine(content)) {
            return measured(LineBreaker.split(content));
        }
        widest = content.width();
        return content;
    }

    private TextBlock measured(TextBlock block) {
        widest = block.width();
        return block;
    }

    /** Tells whether a block looks as its text would, of which an empty last line is dropped. */
    private static boolean isFinished(TextBlock block) {
        return !block.hasLooseMark() && block.height() > 0 && block.width(block.height() - 1) > 0;
    }

    private static StyledText title(StyledText content, TitleFont font) {
        List<String> rows = new ArrayList<>(font.render(content));
        while (rows.size() > 1
                && StyledText.of(rows.get(rows.size() - 1)).toString().isBlank()) {
            rows.remove(rows.size() - 1);
        }
        return StyledText.join("\n", rows);
    }
}
