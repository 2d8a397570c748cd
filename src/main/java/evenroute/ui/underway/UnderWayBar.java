package evenroute.ui.underway;

import atlantafx.base.controls.Spacer;
import evenroute.model.BadInputException;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;

/** Over a day under way: the time, how the drivers' plan stands, and the steps to a new one. */
final class UnderWayBar extends HBox {
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");

    private final SharedState state;
    private final DayNews news;
    private final TextField time = new TextField();
    private final Label outlook = new Label();
    /** What the field held when it was last in step with the day. */
    private String settled = "";

    UnderWayBar(SharedState state, DayNews news, List<Command> steps) {
        this.state = state;
        this.news = news;
        Label title = Controls.styled(new Label("Time now"), "driver-name");
        title.setLabelFor(time);
        title.setMinWidth(USE_PREF_SIZE);
        time.setId("now");
        time.setPrefColumnCount(5);
        time.setMinWidth(USE_PREF_SIZE);
        Controls.explained(time, "Whatever the drivers' plan has begun by this time counts as done (F4).");
        time.setOnAction(event -> commit());
        time.focusedProperty().addListener((unused, before, focused) -> {
            if (focused) {
                Platform.runLater(time::selectAll);
            } else {
                commit();
            }
        });
        time.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        outlook.setId("outlook");
        getChildren().addAll(title, time, Controls.explainedIfCut(outlook), new Spacer());
        steps.forEach(step -> getChildren().add(step.button()));
        getStyleClass().add("under-way");
        managedProperty().bind(visibleProperty());
        state.open().addListener((unused, before, after) -> update());
        update();
    }

    void askForTime() {
        time.requestFocus();
        time.selectAll();
    }

    private void update() {
        settled = news.progress().map(day -> times().written(day.now())).orElse("");
        time.setText(settled);
        time.selectAll();
        Optional<Outlook> standing = Outlook.of(state);
        outlook.setText(standing.map(now -> "As sent out: " + now.words()).orElse("The drivers hold no plan yet"));
        outlook.pseudoClassStateChanged(
                WARNING, standing.filter(Outlook::isWarning).isPresent());
        setVisible(news.isUnderWay());
    }

    private void keyPressed(KeyEvent key) {
        boolean undoes = key.isShortcutDown() && (key.getCode() == KeyCode.Z || key.getCode() == KeyCode.Y);
        if (key.getCode() == KeyCode.ESCAPE) {
            time.setText(settled);
        } else if (undoes && time.getText().equals(settled)) {
            // With nothing typed, the step to undo is the day's, and the field would swallow it.
            key.consume();
            Event.fireEvent(this, key.copyFor(this, this));
        }
    }

    private void commit() {
        String typed = time.getText();
        // The field follows the day, which may refuse.
        time.setText(settled);
        if (!typed.equals(settled)) {
            try {
                news.setTime(times().time(typed));
            } catch (BadInputException refusal) {
                state.errors().about("Could not set the time").accept(refusal);
            }
        }
    }

    private TypedTimes times() {
        return new TypedTimes(state.figures());
    }
}
