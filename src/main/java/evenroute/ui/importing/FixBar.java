package evenroute.ui.importing;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Finding;
import evenroute.ui.widgets.Controls;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Under the findings: the ways to settle the one that is selected. */
final class FixBar extends HBox {
    private final ImportViewModel model;

    FixBar(ImportViewModel model, ObservableValue<Finding> selected) {
        this.model = model;
        setId("import-fixes");
        getStyleClass().add("panel-footer");
        Controls.showWhile(this, Bindings.isNotEmpty(getChildren()));
        selected.addListener((unused, before, finding) -> show(finding));
    }

    private void show(@Nullable Finding finding) {
        getChildren().clear();
        if (finding == null) {
            return;
        }
        Fixes fixes = new Fixes(model, finding);
        if (!fixes.cells().isEmpty()) {
            TextField text = new TextField(fixes.text());
            text.setId("fix-text");
            text.setOnAction(event -> fixes.replaceCells(text.getText()));
            int cells = fixes.cells().size();
            getChildren()
                    .addAll(
                            FormRows.row("Change it to", text),
                            Controls.button(
                                    "fix-replace",
                                    cells == 1 ? "Change the cell" : "Change all " + cells + " cells like it",
                                    () -> fixes.replaceCells(text.getText())));
        }
        if (!fixes.rows().isEmpty()) {
            getChildren()
                    .add(Controls.button(
                            "fix-leave-out",
                            "Leave out " + Figures.count(fixes.rows().size(), "stop"),
                            fixes::leaveOutRows));
        }
        if (fixes.offersAMeaning()) {
            getChildren().add(Controls.button("fix-confirm", "That is right", fixes::confirmMeaning));
        }
        if (fixes.asksAboutAColumn()) {
            getChildren().add(Controls.button("fix-unused", "Plan without this column", fixes::leaveColumnUnused));
        }
    }
}
