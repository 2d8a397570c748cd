package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.drawing.Point;
import evenroute.drawing.Raster;
import evenroute.drawing.Shape;
import evenroute.format.Handout;
import evenroute.format.Wording;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a picture for a slide or a message, under a caption. Each method warns of what its font could not show. */
public final class PngWriter {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 750;
    private static final int SCALE = 2;
    private static final int MARGIN = 16;
    private static final int CAPTION = 60;

    private final Typeface typeface = new Typeface();
    private final BufferedImage image = new BufferedImage(SCALE * WIDTH, SCALE * HEIGHT, BufferedImage.TYPE_INT_RGB);

    private PngWriter() {}

    public static List<String> writeMap(Handout handout, OutputStream out) throws IOException {
        return new PngWriter().write(handout, PrintedMaps.of(handout), out);
    }

    public static List<String> writeFront(Handout handout, OutputStream out) throws IOException {
        return new PngWriter().write(handout, TradeOffChart.of(handout), out);
    }

    private List<String> write(Handout handout, PrintedDrawing drawing, OutputStream out) throws IOException {
        int width = WIDTH - 2 * MARGIN;
        int height = HEIGHT - CAPTION - MARGIN;
        String summary = Wording.summary(handout.plan(), handout.goal(), handout.figures())
                + handout.credit().map(credit -> " · roads " + credit).orElse("");
        List<Shape> caption = List.of(
                new Shape.Box(new Point(0, 0), WIDTH, HEIGHT, INKS.paper()),
                lineAt(10, StyledText.strong(handout.title()).sized(17)),
                lineAt(34, StyledText.aside(summary).sized(12)));
        paint(caption, 0, 0, WIDTH, HEIGHT);
        paint(drawing.shapes(width, height), MARGIN, CAPTION, width, height);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
        return typeface.warnings();
    }

    private Shape lineAt(double top, StyledText styled) {
        return styled.cutTo(WIDTH - 2 * MARGIN, typeface).at(new Point(MARGIN, top), Shape.Anchor.START);
    }

    /** Letters are filled as outlines, since a server may have no fonts at all. */
    private void paint(List<Shape> shapes, int left, int top, int width, int height) throws IOException {
        Graphics2D graphics = image.createGraphics();
        graphics.translate(SCALE * left, SCALE * top);
        graphics.clipRect(0, 0, SCALE * width, SCALE * height);
        graphics.drawImage(imageOf(new Raster(shapes, width, height, SCALE)), 0, 0, null);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.scale(SCALE, SCALE);
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Text text) {
                PlacedText placed = PlacedText.of(text, typeface);
                graphics.setColor(new Color(
                        (int) Math.round(255 * text.colour().opacity()) << 24
                                | text.colour().rgb(),
                        true));
                graphics.fill(typeface.outlineOf(placed.text(), text.size(), text.bold())
                        .createTransformedShape(placed.placement()));
            }
        }
        graphics.dispose();
    }

    private static BufferedImage imageOf(Raster raster) {
        BufferedImage image = new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_ARGB_PRE);
        image.getRaster().setDataElements(0, 0, raster.width(), raster.height(), raster.pixels());
        return image;
    }
}
