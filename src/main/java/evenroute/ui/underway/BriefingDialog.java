package evenroute.ui.underway;

import atlantafx.base.controls.Spacer;
import evenroute.app.underway.Briefing;
import evenroute.format.Wording;
import evenroute.ui.widgets.Controls;
import java.util.Map;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** Each driver's changes and the customers to call, to copy as messages or to print. */
final class BriefingDialog extends Dialog<ButtonType> {
    private final ListView<Briefing.Note> list = new ListView<>();
    private final Label outcome = Controls.styled(new Label(), "quiet");

    /** The briefing must have a note. */
    BriefingDialog(String heading, Briefing briefing, BriefingOutput output) {
        TextArea message = new TextArea();
        message.setId("message");
        message.setEditable(false);
        message.setWrapText(true);
        message.setPrefSize(560, 320);
        list.setId("notes");
        list.setAccessibleText("Who must be told");
        list.setPrefSize(250, 320);
        list.setMinWidth(200);
        list.setCellFactory(
                TextFieldListCell.forListView(Controls.converter(note -> Wording.joined(note.to(), note.summary()))));
        list.getItems().setAll(briefing.notes());
        list.getSelectionModel().selectedItemProperty().addListener((unused, before, after) -> {
            message.setText(note().text());
            outcome.setText("");
        });
        list.getSelectionModel().selectFirst();
        HBox.setHgrow(message, Priority.ALWAYS);
        HBox body = new HBox(10, list, message, Controls.unseenLabel("Message", message));
        VBox.setVgrow(body, Priority.ALWAYS);
        HBox buttons = new HBox(
                6,
                Controls.button("copy-note", "Copy", () -> copy(note().text())),
                Controls.button("print-note", "Print", () -> output.print(briefing.only(note()), outcome::setText)),
                Controls.button(
                        "rest-sheet", "Sheet for the rest of the day…", () -> output.showSheetOf(note().vehicle())),
                new Spacer(),
                Controls.button("copy-notes", "Copy all", () -> copy(briefing.text())),
                Controls.button("print-notes", "Print all", () -> output.print(briefing, outcome::setText)),
                Controls.button("save-notes", "Save all as PDF…", () -> output.save(briefing)));
        setTitle("What changed");
        setHeaderText(heading);
        setResizable(true);
        getDialogPane().setContent(new VBox(8, body, buttons, outcome));
        getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    }

    void showOver(Stage owner) {
        initOwner(owner);
        show();
        list.requestFocus();
    }

    private Briefing.Note note() {
        return list.getItems().get(Math.max(0, list.getSelectionModel().getSelectedIndex()));
    }

    private void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        outcome.setText("Copied. Paste it into a message.");
    }
}
