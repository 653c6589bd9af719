package dev.whirled.export;

import static dev.whirled.export.internal.Typesetting.CELL_HEIGHT;
import static dev.whirled.export.internal.Typesetting.CELL_WIDTH;

import dev.whirled.export.internal.Links;
import dev.whirled.export.internal.PictureColors;
import dev.whirled.export.internal.SvgRows;
import dev.whirled.export.internal.TextRun;
import dev.whirled.export.internal.Typesetting;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.UnderlineKind;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Writes screens and styled text as HTML. Text is escaped, and all styles are inline. A link is kept only if it goes to
 * http, https or mailto.
 *
 * <pre>{@code
 * String page = Html.of(Template.of(box("Hello, peas").border()).render(32, 6));
 * String line = Html.of(Style.NONE.bold().apply("3 < 4"));
 * }</pre>
 */
public final class Html {
    private Html() {}

    /** Returns a {@code div} that looks like {@link Svg#of} and whose text can be selected and copied by line. */
    public static String of(Screen screen) {
        StringBuilder html = new StringBuilder("<div style=\"position:relative;direction:ltr;text-align:left;width:")
                .append(screen.width() * CELL_WIDTH)
                .append("px\">")
                .append(SvgRows.open(screen.width(), screen.height()))
                .append(SvgRows.shapes(screen, 0, screen.height()))
                // The letter spacing makes up the difference between the font's width and the cell's.
                .append("</svg><pre style=\"position:absolute;left:0;top:0;margin:0;padding:0;border:0;")
                .append("background:none;overflow:visible;white-space:pre;letter-spacing:calc(" + CELL_WIDTH)
                .append("px - 1ch);font:" + Typesetting.FONT_SIZE + "px/" + CELL_HEIGHT + "px " + Typesetting.FONT)
                .append(";color:" + PictureColors.TEXT + "\">");
        Screen shown = ScreenAccess.asShown(screen);
        for (int row = 0; row < screen.height(); row++) {
            // A parser drops the line feed right after <pre>, so an empty first row survives.
            html.append('\n');
            int column = 0;
            for (TextRun run : TextRun.of(shown, row)) {
                html.append(" ".repeat(run.column() - column));
                span(html, css(run), run.text(), run.style(), "color:inherit;text-decoration:none");
                column = run.column() + run.width();
            }
        }
        return html.append("</pre></div>").toString();
    }

    /** Returns text as {@code span}s to put in a {@code pre}. What has no colour takes the page's. */
    public static String of(CharSequence text) {
        StringBuilder html = new StringBuilder();
        for (StyledText.Span span : StyledText.of(text).spans()) {
            Style style = span.style();
            StringJoiner css = css(style);
            String lines = (style.has(Attribute.UNDERLINE) ? " underline" : "")
                    + (style.has(Attribute.STRIKETHROUGH) ? " line-through" : "")
                    + (style.hasOverline() ? " overline" : "");
            if (!lines.isEmpty()) {
                css.add("text-decoration:" + lines.strip() + underlineLook(style));
            }
            if (style.has(Attribute.INVERSE) || !style.background().equals(Color.DEFAULT)) {
                css.add("background:" + PictureColors.background(style));
            }
            span(html, css, span.text(), style, "color:inherit");
        }
        return html.toString();
    }

    private static StringJoiner css(TextRun run) {
        StringJoiner css = run.kind() == TextRun.Kind.SHAPES
                ? new StringJoiner(";").add("color:transparent;overflow:hidden")
                : css(run.style());
        if (run.kind() != TextRun.Kind.ASCII) {
            css.add("display:inline-block;vertical-align:top;text-align:center");
            css.add("height:" + CELL_HEIGHT + "px;width:" + run.width() * CELL_WIDTH + "px");
        }
        return css;
    }

    private static StringJoiner css(Style style) {
        StringJoiner css = new StringJoiner(";");
        if (style.has(Attribute.HIDDEN)) {
            return css.add("color:transparent");
        }
        String color = PictureColors.color(style);
        if (!color.equals(PictureColors.TEXT)) {
            css.add("color:" + color);
        }
        if (style.has(Attribute.BOLD)) {
            css.add("font-weight:bold");
        }
        if (style.has(Attribute.ITALIC)) {
            css.add("font-style:italic");
        }
        return css;
    }

    private static String underlineLook(Style style) {
        UnderlineKind kind = style.underlineKind();
        String shape =
                switch (kind) {
                    case NONE, SINGLE -> "";
                    case CURLY -> " wavy";
                    case DOUBLE, DOTTED, DASHED -> " " + kind.name().toLowerCase(Locale.ROOT);
                };
        boolean colored = kind != UnderlineKind.NONE && !style.underlineColor().equals(Color.DEFAULT);
        return colored ? shape + " " + PictureColors.underline(style) : shape;
    }

    private static void span(StringBuilder html, StringJoiner css, String text, Style style, String linkCss) {
        String escaped = Typesetting.escape(text);
        String span = css.length() == 0 ? escaped : "<span style=\"" + css + "\">" + escaped + "</span>";
        html.append(Links.href(style)
                .map(href -> "<a href=\"" + href + "\" rel=\"noreferrer\" style=\"" + linkCss + "\">" + span + "</a>")
                .orElse(span));
    }
}
