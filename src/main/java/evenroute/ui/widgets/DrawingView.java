package evenroute.ui.widgets;

import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.List;
import java.util.function.Function;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** Shows a drawing that is made to fit the room there is. */
public final class DrawingView extends Region {
    /** Makes the shapes for an area of a given size. */
    @FunctionalInterface
    public interface Artist {
        List<Shape> draw(double width, double height);
    }

    private final Canvas canvas = new Canvas();
    private final Artist artist;
    private List<Shape> painted = List.of();

    public DrawingView(Artist artist) {
        this.artist = artist;
        canvas.setManaged(false);
        getChildren().add(canvas);
    }

    /** A small drawing that never changes, such as the sign in a legend. */
    public static DrawingView icon(Function<Point, List<Shape>> shapesAround) {
        DrawingView icon = new DrawingView((width, height) -> shapesAround.apply(new Point(width / 2, height / 2)));
        icon.setMinSize(16, 16);
        icon.setMaxSize(16, 16);
        return icon;
    }

    public static Point pointOf(MouseEvent event) {
        return new Point(event.getX(), event.getY());
    }

    /** Leaves the canvas alone if it would look the same, which spares the window a repaint. */
    public void redraw() {
        List<Shape> shapes = getWidth() > 0 && getHeight() > 0 ? artist.draw(getWidth(), getHeight()) : List.of();
        if (isResized() || !shapes.equals(painted)) {
            painted = shapes;
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            GraphicsContext context = canvas.getGraphicsContext2D();
            context.clearRect(0, 0, getWidth(), getHeight());
            new Painter(context).paint(shapes);
        }
    }

    private boolean isResized() {
        return canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight();
    }

    @Override
    protected void layoutChildren() {
        if (isResized()) {
            redraw();
        }
    }
}
