package evenroute.ui.files;

import evenroute.evaluation.JudgedRoute;
import evenroute.format.print.PdfWriter;
import evenroute.ui.widgets.Controls;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javax.print.PrintService;

/** Shows one driver's sheet as it will print. It stays open, so that the next driver's can follow. */
final class SheetsDialog extends Dialog<ButtonType> {
    private static final double WIDTH = 800;
    private static final double GAP = 12;

    private final VBox pages = new VBox(GAP);
    private final ScrollPane scroll = new ScrollPane(pages);
    private final Label remark = Controls.text("quiet");

    SheetsDialog(SheetsViewModel model) {
        ComboBox<JudgedRoute> driver = new ComboBox<>(FXCollections.observableArrayList(model.routes()));
        driver.setId("sheet-driver");
        driver.setConverter(Controls.converter(route -> PdfWriter.titleOf(route.vehicle())));
        driver.valueProperty().bindBidirectional(model.route);
        driver.setMinWidth(260);
        ComboBox<PrintService> printer = new ComboBox<>(model.printers);
        printer.setId("sheet-printer");
        printer.setConverter(Controls.converter(PrintService::getName));
        printer.valueProperty().bindBidirectional(model.printer);
        printer.setPromptText("None");
        printer.setPrefWidth(200);
        printer.disableProperty().bind(model.printer.isNull());
        HBox top = new HBox(GAP, label("Driver", driver), driver, label("Printer", printer), printer);
        top.setAlignment(Pos.CENTER_LEFT);
        pages.setId("sheet-pages");
        pages.setPadding(new Insets(GAP));
        pages.setStyle("-fx-background-color: -color-bg-inset;");
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setAccessibleText("The sheet's pages");
        scroll.setPrefSize(
                WIDTH, Math.min(WIDTH, Screen.getPrimary().getVisualBounds().getHeight() - 280));
        VBox.setVgrow(scroll, Priority.ALWAYS);
        Label printing = Controls.text("quiet");
        printing.setId("sheet-printing");
        printing.textProperty().bind(model.printing());
        model.preview().addListener((unused, before, after) -> show(after));
        show(model.preview().getValue());

        setTitle("Print a driver's sheet");
        setResizable(true);
        VBox content = new VBox(8, top, scroll, remark, printing);
        content.setPadding(new Insets(GAP, GAP, 0, GAP));
        getDialogPane().setContent(content);
        // The theme keeps dialogs narrow.
        getDialogPane().setStyle("-fx-max-width: infinity;");
        setOnShown(event -> Platform.runLater(driver::requestFocus));
        Button print = action("sheet-print", "Print", () -> model.print(List.of(model.route.get())));
        Button all = action("sheet-print-all", "Print all", () -> model.print(model.routes()));
        Button save = action("sheet-save", "Save as PDF…", model::save);
        getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        print.disableProperty().bind(model.canPrint().map(can -> !can));
        all.disableProperty().bind(print.disableProperty());
        print.defaultButtonProperty().bind(model.printer.isNotNull());
        save.defaultButtonProperty().bind(model.printer.isNull());
    }

    private static Label label(String text, Node field) {
        Label label = new Label(text);
        label.setLabelFor(field);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    private Button action(String id, String text, Runnable action) {
        ButtonType type = new ButtonType(text, ButtonBar.ButtonData.OTHER);
        getDialogPane().getButtonTypes().add(type);
        Button button = (Button) getDialogPane().lookupButton(type);
        button.setId(id);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
        return button;
    }

    private void show(Optional<SheetsViewModel.Preview> preview) {
        remark.setText(preview.map(SheetsViewModel.Preview::remark).orElse("Drawing the sheet…"));
        pages.getChildren().clear();
        for (Image page : preview.map(SheetsViewModel.Preview::pages).orElse(List.of())) {
            ImageView view = new ImageView(page);
            view.setPreserveRatio(true);
            view.setAccessibleText("Page " + (pages.getChildren().size() + 1));
            view.fitWidthProperty().bind(scroll.widthProperty().subtract(3 * GAP));
            pages.getChildren().add(view);
        }
        scroll.setVvalue(0);
    }
}
