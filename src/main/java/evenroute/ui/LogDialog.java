package evenroute.ui;

import evenroute.app.platform.Log;
import evenroute.model.BadInputException;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import java.io.IOException;
import java.util.Map;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** Shows where the log is, and its newest entries. */
final class LogDialog {
    /** A text area lays out all that it holds. */
    private static final int MOST_CHARACTERS_ON_SHOW = 30_000;

    private LogDialog() {}

    static Command command(Log log, SharedState state, Stage owner) {
        return new Command(
                "log",
                "Show the log",
                Feather.FILE_TEXT,
                "",
                () -> state.threads()
                        .run(
                                () -> entriesOf(log),
                                entries -> show(log, entries, owner),
                                state.errors().about("Could not show the log")));
    }

    private static String entriesOf(Log log) {
        try {
            return log.entries();
        } catch (IOException failure) {
            throw new BadInputException(log.file() + " cannot be read. Check its folder's permissions.", failure);
        }
    }

    private static void show(Log log, String entries, Stage owner) {
        ButtonType copy = new ButtonType("Copy the log", ButtonBar.ButtonData.LEFT);
        Alert alert = new Alert(Alert.AlertType.NONE, "", copy, ButtonType.CLOSE);
        alert.initOwner(owner);
        alert.setTitle("Evenroute");
        alert.setHeaderText(entries.isEmpty() ? "Nothing has gone wrong so far" : "What has gone wrong, newest last");
        alert.setResizable(true);

        Label note = Controls.text();
        note.setText(
                "The log stays on this computer. It may name your files and stops, so read it before you send it.");
        TextField path = new TextField(log.file().toString());
        path.setId("log-file");
        path.setEditable(false);
        VBox content = new VBox(8, note, Controls.unseenLabel("The log's file", path), path);
        content.setPrefWidth(760);
        if (!entries.isEmpty()) {
            TextArea newest = newestOf(entries);
            content.getChildren().addAll(Controls.unseenLabel("The log's newest entries", newest), newest);
        }
        alert.getDialogPane().setContent(content);

        alert.getDialogPane().lookupButton(copy).setDisable(entries.isEmpty());
        alert.getDialogPane().lookupButton(copy).addEventFilter(ActionEvent.ACTION, event -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, entries));
            alert.setHeaderText("The log is on the clipboard");
            event.consume();
        });
        alert.show();
    }

    private static TextArea newestOf(String entries) {
        int from = entries.lastIndexOf('\n', entries.length() - MOST_CHARACTERS_ON_SHOW) + 1;
        TextArea text = new TextArea(entries.substring(from));
        text.setId("log-entries");
        text.setEditable(false);
        text.setPrefRowCount(18);
        VBox.setVgrow(text, Priority.ALWAYS);
        // It can scroll only once it has been laid out.
        text.heightProperty().addListener(unused -> Platform.runLater(text::end));
        return text;
    }
}
