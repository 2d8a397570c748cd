package evenroute.ui.importing;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import evenroute.app.importing.ImportDraft.Outcome;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.column.Captions;
import evenroute.format.sheet.day.Workbook;
import evenroute.model.internal.Keywords;
import evenroute.ui.tables.SheetModel;
import evenroute.ui.tables.SheetView;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.Dialogs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;

/** Shows an import on one screen: the rows and their columns' meanings, what to fix, and what is still to say. */
final class ImportDialog {
    private record Page(SheetModel model, SheetView view, Tab tab) {}

    private final Importer importer;
    private final ImportViewModel model;
    private final Runnable solve;
    private final Stage stage = new Stage();
    private final FormRows rows = new FormRows();
    private final TabPane tabs = new TabPane();
    private final Label summary = new Label();
    private final List<Page> pages;
    private final SetupForm form;
    private final FindingList findings;

    ImportDialog(Importer importer, ImportViewModel model, Supplier<Optional<Path>> chooseFile, Runnable solve) {
        this.importer = importer;
        this.model = model;
        this.solve = solve;
        pages = Stream.of(model.stops, model.vehicles, model.depots)
                .map(list -> page(list, importer))
                .toList();
        form = new SetupForm(model, rows, chooseFile);
        findings = new FindingList(this::listOf, this::reveal);
    }

    void showOver(Stage owner) {
        BorderPane content = layOut();
        content.getStylesheets().add(SheetView.stylesheet());
        stage.setTitle(model.file.get().book().isPresent() ? "Import orders" : "New day");
        stage.setMinWidth(860);
        stage.setMinHeight(480);
        stage.setOnCloseRequest(event -> importer.cancel());
        ChangeListener<Object> close = (unused, before, after) -> stage.hide();
        importer.current().addListener(close);
        stage.setOnHidden(event -> importer.current().removeListener(close));
        model.outcome().addListener((unused, before, after) -> after.ifPresent(this::show));
        model.vehiclesListed.addListener((unused, before, listed) -> {
            showTabs();
            tabs.getSelectionModel().select(listed ? 1 : 0);
        });
        showTabs();
        summary.setText(model.summary());
        model.outcome().getValue().ifPresent(this::show);
        Dialogs.showOver(owner, stage, content, 1400, 830);
        // A first import needs the depot, so start there.
        model.whenRead(outcome -> outcome.reading().errors().stream()
                .filter(error -> error.source().isEmpty())
                .findFirst()
                .ifPresent(error -> Platform.runLater(() -> reveal(error))));
    }

    private BorderPane layOut() {
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        SplitPane lists = new SplitPane(
                tabs,
                new BorderPane(
                        findings,
                        null,
                        null,
                        new FixBar(model, findings.getSelectionModel().selectedItemProperty()),
                        null));
        lists.setOrientation(Orientation.VERTICAL);
        lists.setDividerPositions(0.7);
        Label advice = Controls.styled(
                new Label(
                        model.file.get().book().isPresent()
                                ? "Each column's meaning is under its title. Double-click a cell to change it."
                                : "Type or paste the stops. Each needs its latitude and longitude."),
                "quiet");
        HBox header =
                Controls.header(model.file.get().book().map(Workbook::name).orElse("New day"), advice, new Spacer());
        header.getChildren().addAll(ReadingChoices.ofFile(model, rows));
        header.getStyleClass().add("import-header");
        return new BorderPane(lists, header, form, footer(), null);
    }

    private Node footer() {
        boolean fromFile = model.file.get().book().isPresent();
        Button cancel = Controls.button("import-cancel", "Cancel", importer::cancel);
        cancel.setCancelButton(true);
        Button take = Controls.button(
                "import-take", fromFile ? "Import" : "Create", () -> importer.finish(model, () -> {}, this::reveal));
        Button takeAndSolve = Controls.button(
                "import-solve", take.getText() + " and plan routes", () -> importer.finish(model, solve, this::reveal));
        takeAndSolve.setDefaultButton(true);
        summary.setId("import-summary");
        return Controls.styled(
                new HBox(summary, new Spacer(), cancel, take, takeAndSolve), "panel-footer", "import-footer");
    }

    private static Page page(SheetModel list, Importer importer) {
        String id = "import-" + Keywords.of(list.listing().getValue().kind()) + "-list";
        SheetView view = new SheetView(id, list, true, importer::paste);
        Tab tab = new Tab("", view);
        tab.setId(id + "-tab");
        tab.textProperty().bind(list.title());
        return new Page(list, view, tab);
    }

    private void show(Outcome outcome) {
        showTabs();
        form.show(outcome);
        if (!findings.getItems().equals(model.findings())) {
            findings.getSelectionModel().clearSelection();
            findings.getItems().setAll(model.findings());
            model.findings().stream()
                    .filter(Finding::stopsAnImport)
                    .findFirst()
                    .ifPresent(findings.getSelectionModel()::select);
        }
        summary.setText(model.summary());
        summary.getStyleClass()
                .setAll(
                        "label",
                        model.findings().stream().anyMatch(Finding::stopsAnImport) ? "warning-text" : "section-title");
    }

    /** Only the lists that take part. */
    private void showTabs() {
        List<Boolean> shown = List.of(
                true,
                model.vehiclesListed.get() && !model.adding.get(),
                model.outcome().getValue().filter(Outcome::usesDepots).isPresent());
        int position = 0;
        for (int i = 0; i < pages.size(); i++) {
            Tab tab = pages.get(i).tab();
            if (!shown.get(i)) {
                tabs.getTabs().remove(tab);
            } else if (!tabs.getTabs().contains(tab)) {
                tabs.getTabs().add(position, tab);
            }
            position += shown.get(i) ? 1 : 0;
        }
    }

    private Optional<Page> pageOf(Finding finding) {
        return pages.stream()
                .filter(page -> page.model().holds(finding) && tabs.getTabs().contains(page.tab()))
                .findFirst();
    }

    private String listOf(Finding finding) {
        return pageOf(finding)
                .map(page -> Captions.of(page.model().listing().getValue().kind()))
                .orElse(finding.source());
    }

    /** Goes to the cell, and to the field if a field would settle it for all its kind. */
    private void reveal(Finding finding) {
        findings.getSelectionModel().select(findings.getItems().indexOf(finding));
        boolean inForm = form.reveal(finding);
        pageOf(finding).ifPresent(page -> {
            tabs.getSelectionModel().select(page.tab());
            if (finding.row() > 0 || (!inForm && finding.column() >= 0)) {
                page.view().reveal(finding);
            }
        });
    }
}
