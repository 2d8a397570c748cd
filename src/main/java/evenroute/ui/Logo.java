package evenroute.ui;

import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.ui.widgets.DrawingView;
import java.util.stream.IntStream;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;

/** The window's icon: three bars of nearly one height. */
final class Logo {
    private static final double SIZE = 64;

    private Logo() {}

    static Image image() {
        double[] heights = {48, 54, 50};
        DrawingView bars = new DrawingView((width, height) -> IntStream.range(0, heights.length)
                .<Shape>mapToObj(bar -> new Shape.Box(
                        new Point(5 + 19 * bar, height - 5 - heights[bar]),
                        16,
                        heights[bar],
                        Palette.LIGHT.series(bar)))
                .toList());
        bars.resize(SIZE, SIZE);
        bars.redraw();
        SnapshotParameters clear = new SnapshotParameters();
        clear.setFill(Color.TRANSPARENT);
        return bars.snapshot(clear, null);
    }
}
