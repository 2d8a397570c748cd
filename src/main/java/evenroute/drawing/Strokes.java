package evenroute.drawing;

import java.util.Arrays;
import java.util.List;

/**
 * Paints solid lines and dots straight into premultiplied pixels, with smooth edges and round joins. Java2D traces each
 * stroke's outline first, which is too slow to pan a map of a thousand stops.
 */
final class Strokes {
    private final int[] pixels;
    private final int width;
    private final int height;

    /** How much of each pixel the stroke in hand covers, from 0 to 255. Where its legs meet, the most counts. */
    private final byte[] covered;

    private int[] touched = new int[4096];
    private int touches;

    Strokes(int[] pixels, int width, int height) {
        this.pixels = pixels;
        this.width = width;
        this.height = height;
        covered = new byte[pixels.length];
    }

    /** All within the radius of a line through the points, or of a single point. The scale is pixels for each unit of both. */
    void paint(List<Point> points, double radius, double scale, Colour colour) {
        for (int to = Math.min(1, points.size() - 1); to >= 0 && to < points.size(); to++) {
            Point start = points.get(Math.max(0, to - 1));
            Point end = points.get(to);
            cover(
                    start.x() * scale,
                    start.y() * scale,
                    (end.x() - start.x()) * scale,
                    (end.y() - start.y()) * scale,
                    radius * scale);
        }
        blend(colour);
    }

    /** Row by row, only the pixels near the leg are measured. */
    private void cover(double x, double y, double dx, double dy, double radius) {
        double reach = radius + 0.5;
        double perSquaredLength = dx == 0 && dy == 0 ? 0 : 1 / (dx * dx + dy * dy);
        // A line thinner than a pixel covers no more of one than its own width.
        double most = Math.min(1, 2 * radius);
        int lastRow = (int) Math.min(height - 1, Math.max(y, y + dy) + reach);
        for (int row = (int) Math.max(0, Math.min(y, y + dy) - reach); row <= lastRow; row++) {
            double down = row + 0.5 - y;
            double enters = dy == 0 ? 0 : dx * share((down - reach) / dy);
            double leaves = dy == 0 ? dx : dx * share((down + reach) / dy);
            int lastColumn = (int) Math.min(width - 1, x + Math.max(enters, leaves) + reach);
            for (int column = (int) Math.max(0, x + Math.min(enters, leaves) - reach); column <= lastColumn; column++) {
                double across = column + 0.5 - x;
                double along = share((across * dx + down * dy) * perSquaredLength);
                double offX = across - along * dx;
                double offY = down - along * dy;
                double inside = reach - Math.sqrt(offX * offX + offY * offY);
                if (inside > 0) {
                    touch(row * width + column, (int) (255 * (inside < most ? inside : most)));
                }
            }
        }
    }

    private static double share(double value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }

    private void touch(int pixel, int coverage) {
        int before = Byte.toUnsignedInt(covered[pixel]);
        if (coverage > before) {
            covered[pixel] = (byte) coverage;
            if (before == 0) {
                touched = touches < touched.length ? touched : Arrays.copyOf(touched, 2 * touches);
                touched[touches++] = pixel;
            }
        }
    }

    private void blend(Colour colour) {
        int solid = 0xFF000000 | colour.rgb();
        int opacity = (int) Math.round(256 * colour.opacity());
        for (int i = 0; i < touches; i++) {
            int pixel = touched[i];
            int weight = Byte.toUnsignedInt(covered[pixel]) * opacity / 255;
            pixels[pixel] = mixed(solid, pixels[pixel], weight);
            covered[pixel] = 0;
        }
        touches = 0;
    }

    /** The weight is out of 256. Two channels are worked at a time. */
    private static int mixed(int over, int under, int weight) {
        int mask = 0x00FF00FF;
        int redAndBlue = (over & mask) * weight + (under & mask) * (256 - weight);
        int alphaAndGreen = ((over >>> 8) & mask) * weight + ((under >>> 8) & mask) * (256 - weight);
        return ((redAndBlue >>> 8) & mask) | (alphaAndGreen & ~mask);
    }
}
