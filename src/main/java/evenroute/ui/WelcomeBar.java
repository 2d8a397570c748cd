package evenroute.ui;

import atlantafx.base.controls.Spacer;
import evenroute.app.open.Samples;
import evenroute.ui.files.OpenViewModel;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import evenroute.ui.widgets.Command;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Over the sample that a start without a file shows: the way to one's own orders, and to the last day. */
final class WelcomeBar extends HBox {
    private final SharedState state;
    private final OpenViewModel opening;

    WelcomeBar(ViewModels models, Command importOrders) {
        state = models.state();
        opening = models.opening();
        setId("welcome");
        getStyleClass().add("welcome");
        managedProperty().bind(visibleProperty());
        setVisible(false);
        getChildren()
                .addAll(
                        new Label("This is a sample. Press Plan routes to try it, or bring in your own day."),
                        new Command("welcome-import", "Import your orders…", Feather.UPLOAD, "", importOrders.action())
                                .button(),
                        new Spacer(),
                        new Command("welcome-close", "Close this note", Feather.X, "", () -> setVisible(false))
                                .iconButton());
        state.runs().addListener((unused, before, runs) -> setVisible(isVisible() && runs.isEmpty()));
        state.open().addListener((unused, before, after) -> {
            if (after.filter(day -> !day.source().name().equals(Samples.STORE_CASE))
                    .isPresent()) {
                setVisible(false);
            }
        });
    }

    void show() {
        setVisible(true);
        List<Path> recent = opening.recentFiles().getValue();
        // A file may be on a drive that is slow to answer.
        state.threads()
                .run(
                        () -> recent.stream().filter(Files::isRegularFile).findFirst(),
                        last -> last.map(Source::of).ifPresent(this::offer),
                        state.errors().about("Could not look for the last day"));
    }

    private void offer(Source last) {
        Button button = new Command(
                        "welcome-last",
                        "Open the last day: " + last.label(),
                        Feather.CLOCK,
                        "",
                        () -> opening.open(last))
                .button();
        button.setMnemonicParsing(false);
        getChildren().add(2, button);
    }
}
