package evenroute.ui.settings;

import atlantafx.base.theme.Styles;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.internal.Keywords;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ThrottledRefresh;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A tolerance's field and slider. */
final class ToleranceView extends VBox {
    private boolean updating;

    ToleranceView(ToleranceViewModel model) {
        String id = "tolerance-" + Keywords.of(model.resource());
        String meaning = "The largest " + Wording.of(Balance.gapOf(model.resource()))
                + " allowed between any two drivers. Leave it empty, or slide to the far right, for no limit.";
        Label label = new Label();
        TextField field = Controls.explained(FormFields.field(id, model.entry()), meaning);
        field.setPromptText("any");
        Slider slider = Controls.explained(Controls.styled(new Slider(), Styles.SMALL), meaning);
        slider.setId(id + "-slider");
        slider.setAccessibleText(model.entry().name());
        slider.valueProperty().addListener((unused, before, position) -> {
            if (!updating) {
                model.slideTo(position.doubleValue());
            }
        });
        HBox row = FormFields.row(Controls.styled(label, "tolerance-name"), field);
        row.getChildren().add(1, slider);
        HBox.setHgrow(label, Priority.NEVER);
        HBox.setHgrow(slider, Priority.ALWAYS);
        slider.setPrefWidth(0);
        getChildren().add(FormFields.withError(model.entry(), row));
        managedProperty().bind(visibleProperty());
        ThrottledRefresh.when(
                this,
                () -> {
                    setVisible(model.isOffered());
                    label.setText(model.label());
                    updating = true;
                    slider.setMax(model.most());
                    slider.setBlockIncrement(model.step());
                    if (!slider.isValueChanging()) {
                        slider.setValue(model.position());
                    }
                    updating = false;
                },
                model.inputs());
    }
}
