package evenroute.ui.map;

import evenroute.drawing.Raster;
import evenroute.evaluation.JudgedMove;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.Refresh;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;

/** Shows the map's newest picture, which is made in the background, with its text and any move being tried on top. */
final class MapCanvas extends StackPane {
    private final ImageView pixels = new ImageView();
    private final DrawingView text;

    MapCanvas(MapViewModel model, ObservableValue<Optional<JudgedMove>> tried) {
        text = new DrawingView((width, height) -> Stream.concat(
                        model.picture().getValue().stream().flatMap(picture -> picture.text().stream()),
                        tried.getValue().stream().flatMap(move -> model.legsOf(move).stream()))
                .toList());
        Refresh.when(this, text::redraw, List.of(tried));
        pixels.setManaged(false);
        getChildren().addAll(pixels, text);
        setMinSize(0, 0);
        // While the window shrinks, the last picture is too large for a moment.
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        Refresh.when(this, () -> show(model.picture().getValue()), List.of(model.picture()));
        List<ObservableValue<?>> inputs = new ArrayList<>(model.inputs());
        inputs.addAll(List.of(widthProperty(), heightProperty()));
        Refresh.when(
                this,
                () -> model.draw(getWidth(), getHeight(), getScene().getWindow().getRenderScaleX()),
                inputs);
    }

    private void show(Optional<MapViewModel.Picture> picture) {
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
