package evenroute.ui.adjust;

import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;

/** The timeline or the schedule, with a stop's other places beside it while they are asked for. */
public final class AdjustPane extends BorderPane {
    private final AdjustViewModels model;
    private final OtherPlacesView otherPlaces;

    public AdjustPane(Node view, AdjustControls controls) {
        super(view);
        model = controls.model();
        otherPlaces = new OtherPlacesView(model);
        setRight(otherPlaces);
    }

    /** For a scene that has anything to adjust in it. */
    public static String stylesheet() {
        return Objects.requireNonNull(AdjustPane.class.getResource("adjust.css"))
                .toExternalForm();
    }

    void showPlaces() {
        model.otherPlaces.open().set(true);
        otherPlaces.focus();
    }
}
