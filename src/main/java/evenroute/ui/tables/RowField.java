package evenroute.ui.tables;

import atlantafx.base.theme.Styles;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.column.Captions;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.value.LooseText;
import evenroute.ui.widgets.Controls;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** One cell in a form: its name, its text, and under it what is wrong. */
final class RowField extends VBox {
    private final SheetModel model;
    private final int column;
    private final TextField field = new TextField();
    private final Label error = Controls.text("error-text");
    private int row;

    /** The cell's text when the field was last filled. Anything else in the field has been typed. */
    private String shown = "";

    RowField(SheetModel model, int column) {
        this.model = model;
        this.column = column;
        Listing list = model.listing().getValue();
        Column heading = list.columns().get(column);
        Label name = new Label(Captions.of(heading, list.kind()));
        name.setLabelFor(field);
        name.setMnemonicParsing(false);
        field.setId("field-" + LooseText.key(heading.title()).replace(' ', '-'));
        field.setOnAction(event -> commit());
        field.focusedProperty().addListener((unused, before, focused) -> commit());
        field.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                field.setText(shown);
            }
        });
        heading.field().helpIn(list.kind()).ifPresent(help -> Controls.explained(field, help));
        HBox.setHgrow(field, Priority.ALWAYS);
        getChildren().addAll(Controls.styled(new HBox(name, field), "field-row"), error);
    }

    void show(int wanted) {
        SheetModel.At at = new SheetModel.At(wanted, column);
        if (wanted != row || (field.getText().equals(shown) && !shown.equals(model.textAt(at)))) {
            row = wanted;
            shown = model.textAt(at);
            field.setText(shown);
        }
        error.setText(model.findingAt(at)
                .filter(Finding::isError)
                .map(Finding::message)
                .orElse(""));
        field.pseudoClassStateChanged(Styles.STATE_DANGER, !error.getText().isEmpty());
    }

    void commit() {
        if (!field.getText().equals(shown)) {
            shown = field.getText();
            model.edit(new SheetModel.At(row, column), shown);
        }
    }

    void focus() {
        field.requestFocus();
    }

    /** Empty if its field has none. */
    String help() {
        return Objects.requireNonNullElse(field.getAccessibleHelp(), "");
    }
}
