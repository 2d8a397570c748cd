package evenroute.ui.plan;

import evenroute.ui.plan.NoticesViewModel.Notice;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The list of notices. Choosing one shows its stop or route. */
public final class NoticesView extends StackPane {
    public NoticesView(NoticesViewModel model) {
        ListView<Notice> list = Controls.styled(new ListView<>(), "edge-to-edge", "notices");
        list.setId("notices");
        list.setAccessibleText("Problems");
        list.setCellFactory(unused -> new NoticeCell());
        Label hint = Controls.hint("");
        list.setPlaceholder(hint);
        list.getSelectionModel().selectedItemProperty().addListener((unused, before, notice) -> {
            if (notice != null) {
                model.pick(notice);
            }
        });
        getChildren().add(list);
        ThrottledRefresh.when(
                this,
                () -> {
                    hint.setText(model.hint());
                    List<Notice> notices = model.notices();
                    if (!notices.equals(list.getItems())) {
                        list.getSelectionModel().clearSelection();
                        list.getItems().setAll(notices);
                    }
                },
                model.inputs());
    }

    private static final class NoticeCell extends ListCell<Notice> {
        private static final PseudoClass HARMLESS = PseudoClass.getPseudoClass("harmless");

        private final Label kind = Controls.styled(new Label(), "notice-kind");

        NoticeCell() {
            setWrapText(true);
            // With no width of its own, a cell takes the list's and wraps its text.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Notice notice, boolean empty) {
            super.updateItem(notice, empty);
            kind.setText(notice == null ? "" : notice.kind());
            setText(notice == null ? "" : notice.text());
            kind.pseudoClassStateChanged(HARMLESS, notice != null && !notice.isWarning());
            setGraphic(kind);
        }
    }
}
