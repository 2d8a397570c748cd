package evenroute.drawing;

import java.util.List;

/**
 * A drawing ready to show. A thousand stops take too long to paint on the window's thread.
 *
 * @param scale the screen's pixels for each unit of the drawing
 * @param text what the raster leaves out
 */
public record Picture(Raster raster, double scale, List<Shape> text) {
    public static Picture of(List<Shape> shapes, double width, double height, double scale) {
        return new Picture(
                new Raster(shapes, width, height, scale),
                scale,
                shapes.stream().filter(Shape.Text.class::isInstance).toList());
    }
}
