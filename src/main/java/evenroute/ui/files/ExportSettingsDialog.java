package evenroute.ui.files;

import evenroute.app.platform.ExportSettings;
import evenroute.format.Wording;
import evenroute.format.csv.CsvDialect;
import evenroute.format.csv.CsvDialect.DecimalMark;
import evenroute.format.csv.CsvDialect.Separator;
import evenroute.format.print.PaperSize;
import evenroute.model.internal.Keywords;
import evenroute.ui.widgets.Controls;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** Asks how CSV files are punctuated, and what paper the PDF is for. Cancel gives back the settings as they were. */
final class ExportSettingsDialog extends Dialog<ExportSettings> {
    private final GridPane form = new GridPane(12, 8);

    ExportSettingsDialog(ExportSettings before) {
        ComboBox<Separator> separator =
                choice("csv-separator", "Separator in CSV", before.dialect().separator());
        ComboBox<DecimalMark> mark =
                choice("csv-decimal", "Decimal mark in CSV", before.dialect().decimalMark());
        ComboBox<PaperSize> paper = choice("paper", "Paper for PDF", before.paper());
        Label hint = Controls.text();
        hint.setText("If your spreadsheet shows a whole row in one cell, choose Semicolon and a decimal Comma.");
        hint.setPrefWidth(360);
        form.add(hint, 0, form.getRowCount(), 2, 1);
        form.setPadding(new Insets(14, 12, 0, 12));
        setTitle("CSV and paper settings");
        getDialogPane().setContent(form);
        getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        setResultConverter(pressed -> ButtonType.OK.equals(pressed)
                ? new ExportSettings(new CsvDialect(separator.getValue(), mark.getValue()), paper.getValue())
                : before);
    }

    private <E extends Enum<E>> ComboBox<E> choice(String id, String title, E chosen) {
        ComboBox<E> box = new ComboBox<>(
                FXCollections.observableArrayList(chosen.getDeclaringClass().getEnumConstants()));
        box.setId(id);
        box.setConverter(Controls.converter(value -> Wording.capital(Keywords.of(value))));
        box.setValue(chosen);
        box.setPrefWidth(180);
        Label label = new Label(title);
        label.setLabelFor(box);
        form.addRow(form.getRowCount(), label, box);
        return box;
    }
}
