package evenroute.format.print;

import evenroute.drawing.Colour;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.awt.geom.AffineTransform;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Paints shapes on a page of a PDF, as lines and real text, with y downwards. */
final class PdfPainter implements Closeable {
    /** A typeface as one document embeds it. */
    record Fonts(Typeface typeface, PDFont plain, PDFont bold) {
        static Fonts embed(Typeface typeface, PDDocument document) throws IOException {
            return new Fonts(
                    typeface,
                    PDType0Font.load(document, typeface.font(false), true),
                    PDType0Font.load(document, typeface.font(true), true));
        }
    }

    /** How far along its tangent a curve's handle lies, for a quarter of a circle. */
    private static final double HANDLE = 0.5523;

    private static final int ROUND = 1;

    private final PDPageContentStream page;
    private final Fonts fonts;
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

    PdfPainter(PDDocument document, PDPage sheet, Fonts fonts) throws IOException {
        this.page = new PDPageContentStream(document, sheet, AppendMode.APPEND, true);
        this.fonts = fonts;
        page.saveGraphicsState();
        page.transform(new Matrix(1, 0, 0, -1, 0, sheet.getMediaBox().getHeight()));
        page.setLineJoinStyle(ROUND);
    }

    /** Scaled, and cut to a frame whose size is in points. */
    void paint(List<Shape> shapes, Point topLeft, double width, double height, double scale) throws IOException {
        page.saveGraphicsState();
        page.addRect(rounded(topLeft.x()), rounded(topLeft.y()), rounded(width), rounded(height));
        page.clip();
        page.transform(new Matrix((float) scale, 0, 0, (float) scale, rounded(topLeft.x()), rounded(topLeft.y())));
        paint(shapes);
        page.restoreGraphicsState();
    }

    void paint(List<Shape> shapes) throws IOException {
        for (int i = 0; i < shapes.size(); i++) {
            Shape shape = shapes.get(i);
            if (shape instanceof Shape.Line line) {
                stroke(line.colour(), line.width(), line.dashed(), () -> trace(line.points()));
            } else if (shape instanceof Shape.Polygon polygon) {
                area(polygon.fill(), polygon.outline(), () -> {
                    trace(polygon.corners());
                    page.closePath();
                });
            } else if (shape instanceof Shape.Box box) {
                if (i == 0 || !areOneArea(shapes.get(i - 1), box)) {
                    fillWith(box.fill());
                }
                Point at = box.topLeft();
                page.addRect(
                        rounded(at.x()),
                        rounded(at.y()),
                        rounded(rounded(at.x() + box.width()) - rounded(at.x())),
                        rounded(rounded(at.y() + box.height()) - rounded(at.y())));
                if (i + 1 == shapes.size() || !areOneArea(box, shapes.get(i + 1))) {
                    page.fill();
                }
            } else if (shape instanceof Shape.Dot dot) {
                area(dot.fill(), dot.outline(), () -> traceCircle(dot.centre(), dot.radius()));
            } else if (shape instanceof Shape.Text text) {
                write(text);
            }
        }
    }

    @Override
    public void close() throws IOException {
        page.restoreGraphicsState();
        page.close();
    }

    /** Filled one by one, the squares of a QR code would have hairlines between them. */
    private static boolean areOneArea(Shape one, Shape next) {
        return one instanceof Shape.Box first
                && next instanceof Shape.Box second
                && first.fill().equals(second.fill())
                && first.fill().opacity() == 1;
    }

    private interface Tracing {
        void run() throws IOException;
    }

    private void area(Colour fill, Colour outline, Tracing path) throws IOException {
        if (fill.opacity() > 0) {
            fillWith(fill);
            path.run();
            page.fill();
        }
        stroke(outline, Shape.OUTLINE, false, path);
    }

    private void stroke(Colour colour, double width, boolean dashed, Tracing path) throws IOException {
        if (colour.opacity() > 0) {
            useOpacityOf(colour);
            page.setStrokingColor(channel(colour, 16), channel(colour, 8), channel(colour, 0));
            page.setLineWidth(rounded(width));
            page.setLineDashPattern(dashed ? new float[] {Shape.DASH, Shape.DASH} : new float[0], 0);
            path.run();
            page.stroke();
        }
    }

    private void write(Shape.Text text) throws IOException {
        PlacedText placed = PlacedText.of(text, fonts.typeface());
        fillWith(text.colour());
        if (fonts.typeface().isSimple(placed.text(), text.bold())) {
            show(placed.text(), text, placed.placement());
        } else {
            writeAsOutlines(placed, text);
        }
    }

    private void show(String letters, Shape.Text style, AffineTransform placement) throws IOException {
        Matrix upright = new Matrix(placement);
        upright.scale(1, -1);
        page.beginText();
        page.setFont(style.bold() ? fonts.bold() : fonts.plain(), (float) style.size());
        page.setTextMatrix(upright);
        page.showText(letters);
        page.endText();
    }

    /** An unseen letter as wide as the outlines stands for their text, so that it can be found and copied. */
    private void writeAsOutlines(PlacedText placed, Shape.Text text) throws IOException {
        Typeface typeface = fonts.typeface();
        PdfOutlines.trace(
                typeface.outlineOf(placed.text(), text.size(), text.bold()).getPathIterator(placed.placement()), page);
        page.fill();
        AffineTransform stretched = new AffineTransform(placed.placement());
        stretched.scale(
                Math.max(1, typeface.widthOf(placed.text(), text.size(), text.bold()))
                        / typeface.widthOf("x", text.size(), text.bold()),
                1);
        page.saveGraphicsState();
        page.setRenderingMode(RenderingMode.NEITHER);
        PdfOutlines.beginMeaning(placed.text(), page);
        show("x", text, stretched);
        page.endMarkedContent();
        page.restoreGraphicsState();
    }

    private void fillWith(Colour colour) throws IOException {
        useOpacityOf(colour);
        page.setNonStrokingColor(channel(colour, 16), channel(colour, 8), channel(colour, 0));
    }

    private void useOpacityOf(Colour colour) throws IOException {
        page.setGraphicsStateParameters(opacities.computeIfAbsent(colour.opacity(), opacity -> {
            PDExtendedGraphicsState state = new PDExtendedGraphicsState();
            state.setStrokingAlphaConstant(opacity.floatValue());
            state.setNonStrokingAlphaConstant(opacity.floatValue());
            return state;
        }));
    }

    private void trace(List<Point> points) throws IOException {
        Point first = points.isEmpty() ? new Point(0, 0) : points.get(0);
        page.moveTo(rounded(first.x()), rounded(first.y()));
        for (int i = 1; i < points.size(); i++) {
            page.lineTo(rounded(points.get(i).x()), rounded(points.get(i).y()));
        }
    }

    private void traceCircle(Point centre, double radius) throws IOException {
        page.moveTo(rounded(centre.x() + radius), rounded(centre.y()));
        Point from = new Point(radius, 0);
        for (int quarter = 0; quarter < 4; quarter++) {
            Point to = new Point(-from.y(), from.x());
            page.curveTo(
                    rounded(centre.x() + from.x() + HANDLE * to.x()),
                    rounded(centre.y() + from.y() + HANDLE * to.y()),
                    rounded(centre.x() + to.x() + HANDLE * from.x()),
                    rounded(centre.y() + to.y() + HANDLE * from.y()),
                    rounded(centre.x() + to.x()),
                    rounded(centre.y() + to.y()));
            from = to;
        }
        page.closePath();
    }

    private static float channel(Colour colour, int shift) {
        return ((colour.rgb() >> shift) & 0xFF) / 255f;
    }

    /** Finer than any printer, and short to write: a street map has many points. */
    private static float rounded(double coordinate) {
        return Math.round(coordinate * 20) / 20f;
    }
}
