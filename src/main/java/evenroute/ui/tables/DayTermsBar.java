package evenroute.ui.tables;

import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.day.DayTerms;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.CellRef;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** Edits what holds for the whole day, and so has no column: the margin before windows close, and the currency. */
final class DayTermsBar extends HBox {
    private final ListsViewModel model;
    private final TextField margin =
            field("day-margin", "0", "Service starts at least so long before a window closes.", this::takeMargin);
    private final TextField currency =
            field("day-currency", "none", "Names the money, such as EUR or €.", this::takeCurrency);
    private final Label error = Controls.text("error-text");

    DayTermsBar(ListsViewModel model) {
        this.model = model;
        getChildren()
                .addAll(
                        label("Margin before windows close, minutes", margin),
                        margin,
                        label("Currency", currency),
                        currency,
                        error);
        getStyleClass().add("day-terms");
        // A change to the problem would discard the cells that are still to fix.
        disableProperty().bind(model.errors().map(errors -> !errors.isEmpty()));
        ThrottledRefresh.when(this, this::show, model.inputs());
    }

    private void show() {
        model.problem().ifPresent(problem -> {
            if (!margin.isFocused() || !margin.isUndoable()) {
                margin.setText(
                        problem.margin() == 0 ? "" : Cell.of(problem.margin()).text());
                error.setText("");
            }
            if (!currency.isFocused() || !currency.isUndoable()) {
                currency.setText(problem.currency());
            }
        });
    }

    private void takeMargin() {
        List<Finding> findings = new ArrayList<>();
        double minutes = DayTerms.margin(List.of(), CellRef.setting(findings, Option.MARGIN, margin.getText()));
        error.setText(findings.isEmpty() ? "" : findings.get(0).message());
        if (findings.isEmpty()
                && model.problem()
                        .filter(problem -> problem.margin() != minutes)
                        .isPresent()) {
            model.changeDay("change the margin", problem -> problem.withMargin(minutes));
        }
    }

    private void takeCurrency() {
        String name = Cell.of(currency.getText()).text();
        if (model.problem().filter(problem -> !problem.currency().equals(name)).isPresent()) {
            model.changeDay("change the currency", problem -> problem.withCurrency(name));
        }
    }

    private static TextField field(String id, String prompt, String meaning, Runnable taken) {
        TextField field = Controls.explained(new TextField(), meaning);
        field.setId(id);
        field.setPromptText(prompt);
        Runnable takeTyping = () -> {
            if (field.isUndoable()) {
                taken.run();
                field.setText(field.getText()); // Forgets the typing, so that the field follows the problem again.
            }
        };
        field.setOnAction(event -> takeTyping.run());
        field.focusedProperty().addListener((unused, before, focused) -> takeTyping.run());
        return field;
    }

    private static Label label(String text, TextField field) {
        Label label = new Label(text);
        label.setLabelFor(field);
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }
}
