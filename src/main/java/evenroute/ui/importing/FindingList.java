package evenroute.ui.importing;

import evenroute.format.sheet.Finding;
import evenroute.model.internal.Keywords;
import evenroute.ui.widgets.Controls;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/** Every bad cell and every doubt of an import. A click or Enter goes to the one selected. */
final class FindingList extends ListView<Finding> {
    /** The function says which list a finding is in, in a word. */
    FindingList(Function<Finding, String> listOf, Consumer<Finding> picked) {
        setId("findings");
        setAccessibleText("What to fix and what to check");
        getStyleClass().addAll("edge-to-edge", "notices", "findings");
        setPlaceholder(Controls.hint("Every cell is understood."));
        setCellFactory(unused -> new FindingCell(listOf, picked));
        setOnKeyPressed(key -> {
            Finding selected = getSelectionModel().getSelectedItem();
            if (key.getCode() == KeyCode.ENTER && selected != null) {
                key.consume();
                picked.accept(selected);
            }
        });
    }

    private static final class FindingCell extends ListCell<Finding> {
        private final Function<Finding, String> listOf;
        private final Label kind = new Label();

        FindingCell(Function<Finding, String> listOf, Consumer<Finding> picked) {
            this.listOf = listOf;
            setWrapText(true);
            setPrefWidth(0); // So that it takes the list's width and wraps.
            setOnMouseClicked(click -> Optional.ofNullable(getItem()).ifPresent(picked));
        }

        @Override
        protected void updateItem(@Nullable Finding finding, boolean empty) {
            super.updateItem(finding, empty);
            setText(finding == null ? "" : finding.textIn(listOf.apply(finding)));
            setGraphic(finding == null ? null : kind);
            if (finding != null) {
                kind.setText(
                        switch (finding.severity()) {
                            case ERROR -> "Fix";
                            case QUESTION -> "Answer";
                            case WARNING -> "Check";
                            case NOTE -> "Note";
                        });
                kind.getStyleClass().setAll("label", "finding-kind", Keywords.of(finding.severity()));
            }
        }
    }
}
