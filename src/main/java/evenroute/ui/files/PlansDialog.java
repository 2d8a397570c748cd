package evenroute.ui.files;

import evenroute.ui.files.ExportViewModel.Offer;
import evenroute.ui.widgets.Controls;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListCell;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckListView;

/** Asks which plans to export. */
final class PlansDialog extends Dialog<List<Offer>> {
    PlansDialog(List<Offer> offers) {
        CheckListView<Offer> list = new CheckListView<>(FXCollections.observableArrayList(offers));
        list.setId("plans-to-export");
        list.setAccessibleText("Plans to export");
        list.setPrefSize(640, 320);
        list.setCellFactory(unused -> cellOf(list));
        offers.stream().filter(Offer::selected).forEach(list.getCheckModel()::check);
        offers.stream()
                .filter(Offer::selected)
                .findFirst()
                .ifPresent(offer -> list.scrollTo(Math.max(0, offers.indexOf(offer) - 4)));
        Hyperlink all = new Hyperlink("All");
        all.setOnAction(event -> list.getCheckModel().checkAll());
        Hyperlink none = new Hyperlink("None");
        none.setOnAction(event -> list.getCheckModel().clearChecks());

        ButtonType export = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
        setTitle("Export several plans");
        setHeaderText("Tick the plans whose schedules go into one CSV file.");
        setResizable(true);
        getDialogPane().setContent(new VBox(8, list, new HBox(12, all, none)));
        VBox.setVgrow(list, Priority.ALWAYS);
        getDialogPane().getButtonTypes().addAll(export, ButtonType.CANCEL);
        getDialogPane()
                .lookupButton(export)
                .disableProperty()
                .bind(Bindings.isEmpty(list.getCheckModel().getCheckedItems()));
        setResultConverter(pressed -> export.equals(pressed)
                ? offers.stream().filter(list.getCheckModel()::isChecked).toList()
                : List.of());
    }

    /** Its tick box has no text of its own, so screen readers are given the row's. */
    private static ListCell<Offer> cellOf(CheckListView<Offer> list) {
        ListCell<Offer> cell = new CheckBoxListCell<>(
                list::getItemBooleanProperty, Controls.converter(offer -> offer.name() + ":  " + offer.summary()));
        cell.graphicProperty().addListener((unused, before, box) -> {
            if (box != null) {
                box.accessibleTextProperty().bind(cell.textProperty());
            }
        });
        return cell;
    }
}
