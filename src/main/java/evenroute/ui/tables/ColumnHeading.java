package evenroute.ui.tables;

import evenroute.format.field.Field;
import evenroute.format.sheet.column.Captions;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.column.Listing;
import evenroute.ui.widgets.Controls;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A column's title, with the choice of its meaning under it. */
final class ColumnHeading extends VBox {
    private static final PseudoClass UNUSED = PseudoClass.getPseudoClass("unused");
    private static final int ROWS_TO_MEASURE = 60;
    private static final int MOST_LETTERS = 26;
    private static final double LETTER_WIDTH = 7;
    private static final double BOLD_LETTER_WIDTH = 8;

    private final ComboBox<Field> meaning;
    private final int index;

    /** Held here, so that the model need hold it only weakly. */
    private final ChangeListener<Listing> follow = (unused, before, after) -> show(after);

    private ColumnHeading(SheetModel model, int index) {
        this.index = index;
        Listing list = model.listing().getValue();
        String title = list.titles().get(index);
        meaning = new ComboBox<>(FXCollections.observableArrayList(list.kind().fields()));
        meaning.setId("meaning-" + index);
        meaning.setConverter(Controls.converter(Field::label));
        meaning.setVisibleRowCount(20);
        meaning.setMaxWidth(Double.MAX_VALUE);
        meaning.setPrefWidth(0);
        show(list);
        meaning.valueProperty().addListener((unused, before, field) -> model.setField(index, field));
        model.listing().addListener(new WeakChangeListener<>(follow));
        Label label = new Label(title);
        label.setMnemonicParsing(false);
        getChildren().addAll(label, meaning, Controls.unseenLabel("Meaning of the column " + title, meaning));
        getStyleClass().add("column-heading");
    }

    /** Titles a table's column, and makes it as wide as its first cells need. */
    static void put(TableColumn<?, ?> column, SheetModel model, int index, boolean mappable) {
        Listing list = model.listing().getValue();
        Column shown = list.columns().get(index);
        String title = mappable ? shown.title() : Captions.of(shown, list.kind());
        int letters = list.rows().stream()
                .limit(ROWS_TO_MEASURE)
                .mapToInt(row -> row.cell(index).text().length())
                .reduce(0, Math::max);
        int least = shown.field() == Field.NAME || shown.field() == Field.ADDRESS ? 16 : 7;
        double width = Math.max(
                18 + LETTER_WIDTH * Math.max(least, Math.min(letters, MOST_LETTERS)),
                36 + BOLD_LETTER_WIDTH * Math.min(title.length(), MOST_LETTERS));
        if (mappable) {
            ColumnHeading heading = new ColumnHeading(model, index);
            heading.prefWidthProperty().bind(column.widthProperty());
            column.setGraphic(heading);
            column.setPrefWidth(Math.max(width, 46 + 6 * shown.field().label().length()));
        } else {
            column.setText(title);
            shown.field().helpIn(list.kind()).ifPresent(help -> explain(column, help));
            column.setPrefWidth(width);
        }
    }

    /** The tooltip belongs on the title's own label, which is known only as the parent of its graphic. */
    private static void explain(TableColumn<?, ?> column, String help) {
        Region anchor = new Region();
        anchor.parentProperty().addListener((unused, before, parent) -> {
            if (parent instanceof Label title) {
                Controls.explained(title, help);
            }
        });
        column.setGraphic(anchor);
    }

    private void show(Listing list) {
        if (index < list.columns().size()) {
            meaning.setValue(list.columns().get(index).field());
            meaning.pseudoClassStateChanged(UNUSED, meaning.getValue() == Field.UNUSED);
        }
    }
}
