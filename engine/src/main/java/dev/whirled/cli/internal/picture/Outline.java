package dev.whirled.cli.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Straight pieces, in units of which a cell has 8 by 16. It tells which points it covers by plain arithmetic, so that
 * every JVM draws the same pixels and none needs a display or a native library.
 */
final class Outline {
    private static final Pattern COMMAND = Pattern.compile("([A-Za-z])([^A-Za-z]*)");
    private static final int PIECES_OF_A_CURVE = 8;

    private final List<Piece> pieces = new ArrayList<>();
    private double startX;
    private double startY;
    private double x;
    private double y;

    private record Piece(double x, double y, double toX, double toY) {}

    /** Reads the SVG paths that {@link dev.whirled.export.internal.Shapes#stroke} is given. */
    static Outline ofSvg(String path) {
        Outline outline = new Outline();
        // The way from a curve's control point to its end, which t goes on with.
        double onX = 0;
        double onY = 0;
        for (Matcher command = COMMAND.matcher(path); command.find(); ) {
            double[] n = Pattern.compile(" ")
                    .splitAsStream(command.group(2))
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            switch (command.group(1)) {
                case "M" -> outline.moveTo(n[0], n[1]);
                case "H" -> outline.lineTo(n[0], outline.y);
                case "V" -> outline.lineTo(outline.x, n[0]);
                case "h" -> outline.lineTo(outline.x + n[0], outline.y);
                case "v" -> outline.lineTo(outline.x, outline.y + n[0]);
                case "l" -> outline.lineTo(outline.x + n[0], outline.y + n[1]);
                case "q" -> {
                    outline.curveBy(n[0], n[1], n[2], n[3]);
                    onX = n[2] - n[0];
                    onY = n[3] - n[1];
                }
                case "t" -> outline.curveBy(onX, onY, n[0], n[1]);
                case "z" -> outline.close();
                default -> throw new IllegalStateException("Unknown command in " + path);
            }
        }
        return outline;
    }

    void moveTo(double toX, double toY) {
        startX = toX;
        startY = toY;
        x = toX;
        y = toY;
    }

    void lineTo(double toX, double toY) {
        pieces.add(new Piece(x, y, toX, toY));
        x = toX;
        y = toY;
    }

    void close() {
        lineTo(startX, startY);
    }

    /** Tells whether a point is inside, by the non-zero rule. */
    boolean encloses(double atX, double atY) {
        int winding = 0;
        for (Piece piece : pieces) {
            if ((piece.y <= atY) != (piece.toY <= atY)
                    && piece.x + (atY - piece.y) * (piece.toX - piece.x) / (piece.toY - piece.y) > atX) {
                winding += piece.toY > piece.y ? 1 : -1;
            }
        }
        return winding != 0;
    }

    /** Tells whether a point is on a line of one unit's width along the pieces. */
    boolean passes(double atX, double atY) {
        for (Piece piece : pieces) {
            double dx = piece.toX - piece.x;
            double dy = piece.toY - piece.y;
            double along = ((atX - piece.x) * dx + (atY - piece.y) * dy) / Math.max(1e-9, dx * dx + dy * dy);
            double offX = piece.x + Math.max(0, Math.min(1, along)) * dx - atX;
            double offY = piece.y + Math.max(0, Math.min(1, along)) * dy - atY;
            if (offX * offX + offY * offY <= 0.25) {
                return true;
            }
        }
        return false;
    }

    private void curveBy(double controlX, double controlY, double endX, double endY) {
        double fromX = x;
        double fromY = y;
        for (int i = 1; i <= PIECES_OF_A_CURVE; i++) {
            double t = (double) i / PIECES_OF_A_CURVE;
            lineTo(
                    fromX + 2 * t * (1 - t) * controlX + t * t * endX,
                    fromY + 2 * t * (1 - t) * controlY + t * t * endY);
        }
    }
}
