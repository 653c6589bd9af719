package dev.whirled.export.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects rectangles and strokes, and writes one path for each paint, with neighbouring rectangles joined. */
final class SvgShapes implements Shapes {
    private final Map<String, List<Rectangle>> fills = new LinkedHashMap<>();
    private final Map<String, StringBuilder> strokes = new LinkedHashMap<>();

    private record Rectangle(int left, int top, int right, int bottom) {
        Rectangle transposed() {
            return new Rectangle(top, left, bottom, right);
        }
    }

    @Override
    public void area(String color, String opacity, int x, int y, int width, int height) {
        String faint = opacity.equals("1") ? "" : " opacity=\"" + opacity + "\"";
        add("fill=\"" + color + "\" shape-rendering=\"crispEdges\"" + faint, x, y, width, height);
    }

    @Override
    public void line(String color, int x, int y, int width, int height) {
        add("fill=\"" + color + "\"", x, y, width, height);
    }

    @Override
    public void stroke(String color, String path) {
        strokes.computeIfAbsent(color, unused -> new StringBuilder()).append(path);
    }

    void appendTo(StringBuilder svg) {
        fills.forEach((paint, rectangles) -> {
            svg.append("<path ").append(paint).append(" d=\"");
            for (Rectangle r : joinAndTranspose(joinAndTranspose(rectangles))) {
                svg.append("M" + r.left + " " + r.top + "H" + r.right + "V" + r.bottom + "H" + r.left + "z");
            }
            svg.append("\"/>");
        });
        strokes.forEach(
                (color, path) -> svg.append("<path fill=\"none\" stroke=\"" + color + "\" d=\"" + path + "\"/>"));
    }

    private void add(String paint, int x, int y, int width, int height) {
        fills.computeIfAbsent(paint, unused -> new ArrayList<>()).add(new Rectangle(x, y, x + width, y + height));
    }

    private static List<Rectangle> joinAndTranspose(List<Rectangle> rectangles) {
        rectangles.sort(Comparator.comparingInt(Rectangle::top)
                .thenComparingInt(Rectangle::bottom)
                .thenComparingInt(Rectangle::left));
        List<Rectangle> joined = new ArrayList<>();
        Rectangle open = rectangles.get(0);
        for (Rectangle next : rectangles) {
            if (next.top == open.top && next.bottom == open.bottom && next.left <= open.right) {
                open = new Rectangle(open.left, open.top, Math.max(open.right, next.right), open.bottom);
            } else {
                joined.add(open.transposed());
                open = next;
            }
        }
        joined.add(open.transposed());
        return joined;
    }
}
