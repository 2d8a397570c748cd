package evenroute.ui.settings;

import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Says what stands in the way of a run. It takes no room while nothing does. */
public final class ObstacleView extends VBox {
    public ObstacleView(SettingsViewModel model) {
        Label text = Controls.text();
        text.setId("obstacle");
        text.textProperty().bind(model.obstacle());
        Button offer = new Command(
                        "use-default", "Use the default method", Feather.ARROW_RIGHT, "", model::useDefaultMethod)
                .button();
        Controls.showWhile(offer, model.offersDefault());
        getChildren().addAll(text, offer);
        getStyleClass().add("obstacle");
        setMinHeight(USE_PREF_SIZE);
        Controls.showWhile(this, text.visibleProperty());
    }
}
