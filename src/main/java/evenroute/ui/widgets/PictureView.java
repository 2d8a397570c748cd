package evenroute.ui.widgets;

import evenroute.drawing.Picture;
import evenroute.drawing.Raster;
import evenroute.drawing.Shape;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;

/** Shows the newest of the pictures that are made in the background, with its text on top. */
public class PictureView extends StackPane {
    private final ImageView pixels = new ImageView();
    private final DrawingView text;

    /** The overlay is painted on the window's thread, so it should be a few shapes only. */
    public PictureView(ObservableValue<Optional<Picture>> picture, Supplier<List<Shape>> overlay) {
        text = new DrawingView((width, height) -> Stream.concat(
                        picture.getValue().stream().flatMap(shown -> shown.text().stream()), overlay.get().stream())
                .toList());
        pixels.setManaged(false);
        getChildren().addAll(pixels, text);
        setMinSize(0, 0);
        // While the window shrinks, the last picture is too large for a moment.
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        ThrottledRefresh.when(this, () -> show(picture.getValue()), List.of(picture));
    }

    protected final void redrawOverlay() {
        text.redraw();
    }

    private void show(Optional<Picture> picture) {
        pixels.setImage(null);
        picture.ifPresent(shown -> {
            Raster raster = shown.raster();
            pixels.setImage(new WritableImage(new PixelBuffer<>(
                    raster.width(),
                    raster.height(),
                    IntBuffer.wrap(raster.pixels()),
                    PixelFormat.getIntArgbPreInstance())));
            pixels.setFitWidth(raster.width() / shown.scale());
            pixels.setFitHeight(raster.height() / shown.scale());
        });
        text.redraw();
    }
}
