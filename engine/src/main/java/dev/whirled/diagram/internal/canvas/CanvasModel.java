package dev.whirled.diagram.internal.canvas;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a canvas shows, and its drawing. */
public final class CanvasModel {
    private static final int LEAST_PLOT = 4;

    public final List<Figure> figures = new ArrayList<>();
    /** Null to follow the figures. */
    public @Nullable Interval across;
    /** Null to follow the figures. */
    public @Nullable Interval up;

    public boolean halfBlocks;
    public boolean keepsAspect;
    public boolean axes;

    public CanvasModel copy() {
        CanvasModel copy = new CanvasModel();
        copy.figures.addAll(figures);
        copy.across = across;
        copy.up = up;
        copy.halfBlocks = halfBlocks;
        copy.keepsAspect = keepsAspect;
        copy.axes = axes;
        return copy;
    }

    public Picture draw(Room room) {
        Interval xs = across == null ? Interval.around(figures, 0) : across;
        Interval ys = up == null ? Interval.around(figures, 1) : up;
        int labelWidth = Math.max(
                Labels.number(ys.from()).length(), Labels.number(ys.to()).length());
        boolean framed = axes && room.width() > labelWidth + LEAST_PLOT && room.filledHeight() > LEAST_PLOT;
        int left = framed ? labelWidth + 1 : 0;
        int below = framed ? 2 : 0;
        int columns = room.width() - left;
        int rows = room.filledHeight() - below;
        if (keepsAspect) {
            // A cell is twice as tall as it is wide.
            double columnsPerRow = 2 * Math.abs(xs.half() / ys.half());
            columns = (int) Math.max(1, Math.min(columns, Math.round(rows * columnsPerRow)));
            rows = (int) Math.max(1, Math.min(rows, Math.round(columns / columnsPerRow)));
        }
        Picture picture = new Picture(left + columns, rows + below);
        picture.wantsWidth = picture.width == room.width();
        picture.wantsHeight = picture.height == room.filledHeight();
        if (framed) {
            drawAxes(picture, left - 1, rows, xs, ys);
        }
        Dots dots = new Dots(picture, left, columns, rows, halfBlocks);
        double[] at = {};
        for (Figure figure : figures) {
            at = at.length == figure.at().length ? at : new double[figure.at().length];
            for (int i = 0; i < at.length; i += 2) {
                at[i] = xs.project(figure.at()[i], dots.width - 1);
                at[i + 1] = dots.height - 1 - ys.project(figure.at()[i + 1], dots.height - 1);
            }
            if (figure.kind() != Figure.Kind.LABEL) {
                draw(dots, figure, at);
            } else if (at[0] >= -0.5 && at[1] >= -0.5 && at[0] < dots.width - 0.5 && at[1] < dots.height - 0.5) {
                StyledText text = Labels.line(figure.text(), columns);
                int x = ((int) (at[0] + 0.5)) * columns / dots.width - (text.width() - 1) / 2;
                int y = ((int) (at[1] + 0.5)) * rows / dots.height;
                picture.text(left + Math.max(0, Math.min(columns - text.width(), x)), y, text, figure.style());
            }
        }
        return picture;
    }

    private static void draw(Dots dots, Figure figure, double[] at) {
        dots.use(figure.style());
        if (figure.kind() == Figure.Kind.POINTS || at.length == 2) {
            for (int i = 0; i < at.length; i += 2) {
                dots.point(at[i], at[i + 1]);
            }
            return;
        }
        for (int i = 2; i < at.length; i += 2) {
            dots.line(at[i - 2], at[i - 1], at[i], at[i + 1]);
        }
        if (figure.kind() != Figure.Kind.PATH && at.length > 4) {
            dots.line(at[at.length - 2], at[at.length - 1], at[0], at[1]);
        }
        if (figure.kind() == Figure.Kind.FILLED && Arrays.stream(at).noneMatch(Double::isNaN)) {
            dots.fill(at);
        }
    }

    private static void drawAxes(Picture picture, int x, int y, Interval xs, Interval ys) {
        for (int row = 0; row < y; row++) {
            picture.put(x, row, row == 0 || row == y - 1 ? '┤' : '│', Styles.FAINT);
        }
        picture.repeat(x, y, picture.width, '─', Styles.FAINT);
        picture.put(x, y, '╰', Styles.FAINT);
        String top = Labels.number(ys.to());
        String bottom = Labels.number(ys.from());
        picture.text(x - top.length(), 0, top, Styles.FAINT);
        if (y > 1) {
            picture.text(x - bottom.length(), y - 1, bottom, Styles.FAINT);
        }
        String first = Labels.number(xs.from());
        String last = Labels.number(xs.to());
        if (x + 1 + first.length() + last.length() < picture.width) {
            picture.text(x + 1, y + 1, first, Styles.FAINT);
            picture.text(picture.width - last.length(), y + 1, last, Styles.FAINT);
        }
    }
}
