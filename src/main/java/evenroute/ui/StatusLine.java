package evenroute.ui;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.controlsfx.control.StatusBar;

/** What is going on, how far it has come, and whether more time would help. */
final class StatusLine extends StatusBar {
    StatusLine(ViewModels models) {
        setId("status");
        setFocusTraversable(false);
        ObservableValue<Boolean> loading = models.loader().busy();
        ObservableValue<String> status = models.state().status();
        textProperty()
                .bind(Bindings.createStringBinding(
                        () -> loading.getValue() ? models.loader().activity() : status.getValue(), loading, status));
        DoubleProperty solved = models.solving().progress();
        progressProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> loading.getValue() ? ProgressBar.INDETERMINATE_PROGRESS : solved.get(), loading, solved));
        Label verdict = new Label();
        verdict.setId("improvement");
        verdict.textProperty().bind(models.improvement().verdict());
        Button keepImproving = models.keepImproving().button(Styles.SMALL, Styles.FLAT, Styles.ACCENT);
        keepImproving.visibleProperty().bind(models.improvement().canGoOn());
        keepImproving.managedProperty().bind(keepImproving.visibleProperty());
        HBox advice = new HBox(8, verdict, keepImproving);
        advice.setAlignment(Pos.CENTER_RIGHT);
        advice.setPadding(new Insets(0, 0, 0, 10));
        getRightItems().add(advice);
    }
}
