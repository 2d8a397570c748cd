package evenroute.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;

/**
 * Shapes turned into pixels, on any thread and with no display. Text is left out: it needs the fonts of whatever shows
 * the pixels.
 */
public final class Raster {
    private final BufferedImage image;

    /** The scale is pixels for each unit of the drawing. */
    public Raster(List<Shape> shapes, double width, double height, double scale) {
        image = new BufferedImage(
                (int) Math.ceil(width * scale), (int) Math.ceil(height * scale), BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        Strokes strokes = new Strokes(pixels(), width(), height());
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Line line && !line.dashed()) {
                strokes.paint(line.points(), line.width() / 2, scale, line.colour());
            } else if (shape instanceof Shape.Dot dot && dot.outline().opacity() == 0) {
                strokes.paint(List.of(dot.centre()), dot.radius(), scale, dot.fill());
            } else {
                paint(shape, graphics);
            }
        }
        graphics.dispose();
    }

    public int width() {
        return image.getWidth();
    }

    public int height() {
        return image.getHeight();
    }

    /** Row by row, as premultiplied ARGB. They are not copied: leave them unchanged. */
    public int[] pixels() {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private static void paint(Shape shape, Graphics2D graphics) {
        if (shape instanceof Shape.Line line) {
            float[] dashes = {Shape.DASH, Shape.DASH};
            graphics.setStroke(
                    new BasicStroke((float) line.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
            with(line.colour(), graphics, () -> graphics.draw(pathOf(line.points())));
        } else if (shape instanceof Shape.Polygon polygon) {
            Path2D path = pathOf(polygon.corners());
            path.closePath();
            paintArea(path, polygon.fill(), polygon.outline(), graphics);
        } else if (shape instanceof Shape.Box box) {
            Point corner = box.topLeft();
            paintArea(
                    new Rectangle2D.Double(corner.x(), corner.y(), box.width(), box.height()),
                    box.fill(),
                    Colour.NONE,
                    graphics);
        } else if (shape instanceof Shape.Dot dot) {
            Point corner = dot.centre().plus(-dot.radius(), -dot.radius());
            paintArea(
                    new Ellipse2D.Double(corner.x(), corner.y(), 2 * dot.radius(), 2 * dot.radius()),
                    dot.fill(),
                    dot.outline(),
                    graphics);
        }
    }

    private static void paintArea(java.awt.Shape area, Colour fill, Colour outline, Graphics2D graphics) {
        with(fill, graphics, () -> graphics.fill(area));
        graphics.setStroke(new BasicStroke(Shape.OUTLINE, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        with(outline, graphics, () -> graphics.draw(area));
    }

    private static void with(Colour colour, Graphics2D graphics, Runnable paint) {
        if (colour.opacity() > 0) {
            graphics.setColor(new Color((int) Math.round(255 * colour.opacity()) << 24 | colour.rgb(), true));
            paint.run();
        }
    }

    private static Path2D pathOf(List<Point> points) {
        Path2D path = new Path2D.Double();
        points.stream().findFirst().ifPresent(first -> path.moveTo(first.x(), first.y()));
        points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }
}
