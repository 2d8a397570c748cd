package evenroute.ui.week;

import evenroute.format.WeekWording;
import evenroute.model.BadInputException;
import evenroute.ui.widgets.Controls;
import evenroute.workspace.firm.DrivenDay;
import java.util.List;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** Corrects a recorded day, or takes it back. It stays open until its cells can be read. */
final class RecordDialog extends Dialog<ButtonType> {
    private static final double CELL_WIDTH = 92;
    private static final double NAME_WIDTH = 150;
    private static final double GAP = 8;
    private static final double ROW_HEIGHT = 40;
    private static final double TALLEST = 420;

    private static final String WARNING = "Undo cannot bring the record back. Press the button again to remove it.";

    private final Label error = Controls.text("error-text");

    RecordDialog(WeekViewModel model, DrivenDay day) {
        RecordForm form = new RecordForm(day, model.words());
        ButtonType keep = new ButtonType("Keep the corrections", ButtonBar.ButtonData.OK_DONE);
        ButtonType takeBack = new ButtonType("Take the whole day back", ButtonBar.ButtonData.LEFT);
        ScrollPane scroll = new ScrollPane(gridOf(form));
        scroll.setPrefViewportWidth(NAME_WIDTH + form.headings().size() * (CELL_WIDTH + GAP));
        scroll.setPrefViewportHeight(Math.min(TALLEST, ROW_HEIGHT * (form.lines.size() + 1)));
        error.setId("record-error");
        error.setPrefWidth(480);
        getDialogPane().setStyle("-fx-max-width: 900"); // The theme stops dialogs at 600.
        setTitle("Correct the record");
        setHeaderText(WeekWording.of(day.date())
                + ": type over what was different, with times such as 7:30.\nUntick a driver who was off.");
        getDialogPane().setContent(new VBox(10, scroll, error));
        getDialogPane().getButtonTypes().addAll(takeBack, keep, ButtonType.CANCEL);
        getDialogPane()
                .getButtonTypes()
                .forEach(type -> ButtonBar.setButtonUniformSize(getDialogPane().lookupButton(type), false));
        getDialogPane().lookupButton(takeBack).addEventFilter(ActionEvent.ACTION, event -> {
            if (error.getText().equals(WARNING)) {
                model.takeBack(day.date());
            } else {
                event.consume();
                refuse(WARNING);
            }
        });
        getDialogPane().lookupButton(keep).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                model.correct(day, form.read());
            } catch (BadInputException bad) {
                event.consume();
                refuse(String.valueOf(bad.getMessage()));
            }
        });
    }

    private void refuse(String why) {
        error.setText(why);
        getDialogPane().getScene().getWindow().sizeToScene();
    }

    private static GridPane gridOf(RecordForm form) {
        GridPane grid = new GridPane(GAP, 6);
        grid.setPadding(new Insets(2));
        List<String> headings = form.headings();
        IntStream.range(0, headings.size()).forEach(column -> grid.add(new Label(headings.get(column)), column + 1, 0));
        for (int row = 0; row < form.lines.size(); row++) {
            RecordForm.Line line = form.lines.get(row);
            CheckBox there = new CheckBox(line.recorded().driver());
            there.setMnemonicParsing(false);
            there.setPrefWidth(NAME_WIDTH - GAP);
            there.setId("record-there-" + row);
            there.selectedProperty().bindBidirectional(line.wasThere());
            grid.add(there, 0, row + 1);
            for (int column = 0; column < headings.size(); column++) {
                TextField cell = new TextField();
                cell.setId("record-" + row + "-" + column);
                cell.setPrefWidth(CELL_WIDTH);
                cell.textProperty().bindBidirectional(line.cells().get(column));
                cell.disableProperty().bind(there.selectedProperty().not());
                grid.add(cell, column + 1, row + 1);
                grid.getChildren().add(Controls.unseenLabel(there.getText() + ", " + headings.get(column), cell));
            }
        }
        return grid;
    }

    void showOver(Stage owner) {
        initOwner(owner);
        show();
    }
}
