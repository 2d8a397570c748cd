package evenroute.ui.adjust;

import evenroute.app.edit.LateOrder;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.column.Captions;
import evenroute.format.sheet.column.Column;
import evenroute.model.Position;
import evenroute.ui.widgets.Controls;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.controlsfx.control.textfield.TextFields;

/** Asks for one more stop, and stays open until its cells make one. */
final class LateOrderDialog extends Dialog<ButtonType> {
    private final List<TextField> fields = new ArrayList<>();
    private final List<String> titles;
    private final List<String> captions = new ArrayList<>();
    private final Label error = Controls.text("warning-text");

    LateOrderDialog(Replanner replanner, LateOrder form, Optional<Position> position, Runnable added) {
        titles = form.titles();
        GridPane grid = new GridPane(10, 6);
        List<String> suggestion = form.suggestion(position);
        int rows = (suggestion.size() + 1) / 2;
        for (int cell = 0; cell < suggestion.size(); cell++) {
            TextField field = new TextField(suggestion.get(cell));
            field.setId("order-" + cell);
            Column column = form.columns().get(cell);
            Label title = new Label(Captions.of(column, ListKind.STOPS));
            title.setMnemonicParsing(false);
            captions.add(title.getText());
            column.field().helpIn(ListKind.STOPS).ifPresent(help -> Controls.explained(field, help));
            title.setLabelFor(field);
            grid.add(title, 2 * (cell / rows), cell % rows);
            grid.add(field, 2 * (cell / rows) + 1, cell % rows);
            fields.add(field);
        }
        error.setId("order-error");
        error.setPrefWidth(480);
        ButtonType add = new ButtonType("Add the order", ButtonBar.ButtonData.OK_DONE);
        setTitle(position.isEmpty() ? "Add a late order" : "Add a stop");
        if (form.knowsCustomers() && position.isEmpty()) {
            TextFields.bindAutoCompletion(
                            fields.get(titles.indexOf(Field.NAME.heading())),
                            asked -> form.customersLike(asked.getUserText()))
                    .setMinWidth(320);
        }
        setHeaderText((form.knowsCustomers() && position.isEmpty()
                        ? "For a known customer the name is enough. Another needs "
                        : "It needs an id and ")
                + (form.takesAddress() ? "an address or a position" : "a position")
                + ". All else may stay empty."
                + (position.isEmpty()
                        ? "\nTo have the position filled in, right-click the map and add a stop there."
                        : ""));
        getDialogPane().setContent(new VBox(10, grid, error));
        getDialogPane().getButtonTypes().addAll(add, ButtonType.CANCEL);
        Node button = getDialogPane().lookupButton(add);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            button.setDisable(true);
            replanner.addOrder(
                    form,
                    fields.stream().map(TextField::getText).toList(),
                    () -> {
                        close();
                        added.run();
                    },
                    finding -> {
                        button.setDisable(false);
                        refuse(finding);
                    });
        });
    }

    void showOver(Stage owner) {
        initOwner(owner);
        show();
        fields.get(1).requestFocus();
    }

    private void refuse(Finding finding) {
        int cell = titles.indexOf(finding.heading());
        error.setText((cell < 0 ? "" : captions.get(cell) + ": ") + finding.message());
        getDialogPane().getScene().getWindow().sizeToScene();
        if (cell >= 0) {
            fields.get(cell).requestFocus();
        }
    }
}
