package evenroute.ui.tables;

import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.model.internal.Keywords;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The tab for one of the open problem's lists, beside a form for its selected row. Under it stands the first thing to fix, if there is one. */
public final class ListsView extends BorderPane {
    /** The consumer takes pasted stops that come with their own titles. */
    public ListsView(ListsViewModel model, ListKind kind, Consumer<String> wholeListPasted) {
        SheetModel list = model.sheet(kind);
        SheetView sheet = new SheetView(Keywords.of(kind), list, false, wholeListPasted);
        if (kind == ListKind.STOPS) {
            sheet.onRowPicked(model::pickStop);
            ThrottledRefresh.when(
                    this,
                    () -> {
                        model.catchUp();
                        model.rowOfSelectedStop().ifPresent(sheet::showRow);
                    },
                    List.of(model.selectedStop()));
        }
        if (kind == ListKind.VEHICLES) {
            setTop(new DayTermsBar(model));
        }
        Supplier<Optional<Finding>> own =
                () -> model.errors().getValue().stream().filter(list::holds).findFirst();

        Label message = Controls.text();
        message.setId(Keywords.of(kind) + "-error");
        message.textProperty()
                .bind(model.errors()
                        .map(errors -> own.get()
                                .map(list::captioned)
                                .or(() -> errors.stream().findFirst().map(Finding::text))
                                .map(error -> error + " Edits take effect once this is fixed.")
                                .orElse("")));
        HBox.setHgrow(message, Priority.ALWAYS);
        Hyperlink mend = link("Go to the cell", () -> own.get().ifPresent(sheet::reveal));
        Controls.showWhile(
                mend,
                model.errors()
                        .map(errors ->
                                own.get().filter(error -> error.row() > 0).isPresent()));
        HBox footer = Controls.styled(
                new HBox(message, mend, link("Discard these edits", model::discardEdits)), "sheet-error");
        Controls.showWhile(footer, model.errors().map(errors -> !errors.isEmpty()));

        RowForm form = new RowForm(list, sheet::goToRow);
        sheet.onRowPicked(form::show);
        setCenter(sheet);
        setRight(form);
        setBottom(footer);
        getStylesheets().add(SheetView.stylesheet());
        ThrottledRefresh.when(this, model::catchUp, model.inputs());
    }

    private static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMinWidth(USE_PREF_SIZE);
        link.setOnAction(event -> action.run());
        return link;
    }
}
