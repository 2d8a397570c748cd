package evenroute.ui.tables;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import evenroute.format.Wording;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Captions;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.column.Listing;
import evenroute.model.internal.Keywords;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One row of a list as a form. It has a field for each column, so whatever the list gains appears here too. */
final class RowForm extends VBox {
    private final SheetModel model;
    private final Label title = Controls.styled(new Label(), "panel-title");
    private final VBox rows = Controls.styled(new VBox(), "row-fields");
    private final Label help = Controls.styled(new Label(), "quiet", "row-help");
    private List<RowField> fields = List.of();
    private List<Column> columns = List.of();
    private int row;

    /** The consumer selects a row in the grid. */
    RowForm(SheetModel model, IntConsumer goToRow) {
        this.model = model;
        ListKind kind = model.listing().getValue().kind();
        String id = Keywords.of(kind) + "-form";
        setId(id);
        title.setId(id + "-title");
        title.setMnemonicParsing(false);
        Button add = new Command(id + "-new", "New " + Captions.ofRow(kind), Feather.PLUS, "", () -> {
                    goToRow.accept(model.addRow());
                    fields.get(0).focus();
                })
                .button(Styles.FLAT, Styles.ACCENT);
        ScrollPane scroll = new ScrollPane(rows);
        scroll.setFitToWidth(true);
        setVgrow(scroll, Priority.ALWAYS);
        getChildren().addAll(Controls.styled(new HBox(title, new Spacer(), add), "panel-header"), scroll);
        getChildren().add(help);
        getStyleClass().add("row-form");
        ThrottledRefresh.when(this, this::update, List.of(model.listing(), model.findings()));
    }

    /** What was being typed goes to the row that it was typed for. */
    void show(int picked) {
        if (picked >= 0 && picked != row) {
            fields.forEach(RowField::commit);
            row = picked;
            update();
        }
    }

    private void update() {
        Listing list = model.listing().getValue();
        if (!list.columns().equals(columns)) {
            columns = list.columns();
            fields = IntStream.range(0, columns.size())
                    .mapToObj(column -> new RowField(model, column))
                    .toList();
            rows.getChildren().setAll(fields);
            fields.forEach(field -> field.focusWithinProperty()
                    .addListener((unused, before, focused) -> help.setText(focused ? field.help() : "")));
        }
        row = Math.max(0, Math.min(row, list.rows().size() - 1));
        fields.forEach(field -> field.show(row));
        String name = Stream.of(Field.DRIVER, Field.NAME, Field.ID)
                .filter(list::has)
                .map(field -> model.textAt(new SheetModel.At(row, list.indexOf(field))))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(Wording.capital(Captions.ofRow(list.kind())));
        title.setText(name);
    }
}
