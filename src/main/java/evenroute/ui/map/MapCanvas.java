package evenroute.ui.map;

import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.ui.widgets.PictureView;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** The map's newest picture, with any move being tried, or the cross for placing, on top. */
final class MapCanvas extends PictureView {
    MapCanvas(MapViewModel model, ObservableValue<Optional<JudgedMove>> tried, PlacingViewModel placing) {
        super(model.picture(), () -> tried.getValue().map(model::legsOf).orElseGet(placing::shapes));
        ThrottledRefresh.when(this, this::redrawOverlay, List.of(tried));
        ThrottledRefresh.when(this, this::redrawOverlay, placing.inputs());
        List<ObservableValue<?>> inputs = new ArrayList<>(model.inputs());
        inputs.addAll(List.of(widthProperty(), heightProperty()));
        ThrottledRefresh.atOnce(
                this,
                () -> model.draw(getWidth(), getHeight(), getScene().getWindow().getRenderScaleX()),
                inputs);
    }
}
