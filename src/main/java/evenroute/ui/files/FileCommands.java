package evenroute.ui.files;

import evenroute.app.Samples;
import evenroute.ui.adjust.BrokenRulesWarning;
import evenroute.ui.state.Source;
import evenroute.ui.widgets.Command;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menu items, buttons and drop target that open and export. */
public final class FileCommands {
    private final OpenViewModel opening;
    private final ExportViewModel exporting;
    private final Stage owner;

    public FileCommands(OpenViewModel opening, ExportViewModel exporting, Stage owner) {
        this.opening = opening;
        this.exporting = exporting;
        this.owner = owner;
    }

    public Command open() {
        return new Command("open", "Open…", Feather.FOLDER, "Shortcut+O", opening::chooseAndOpen);
    }

    public List<MenuItem> samples() {
        return Samples.all().stream()
                .map(sample -> itemFor(sample.title(), Source.named(sample.name())))
                .toList();
    }

    public Menu recentFiles() {
        Menu menu = new Menu("Open recent", new FontIcon(Feather.CLOCK));
        Consumer<List<Path>> fill = files -> {
            menu.setDisable(files.isEmpty());
            menu.getItems()
                    .setAll(files.stream()
                            .map(file -> itemFor(file.toString(), Source.of(file)))
                            .toList());
        };
        fill.accept(opening.recentFiles().getValue());
        opening.recentFiles().addListener((unused, before, files) -> fill.accept(files));
        return menu;
    }

    public List<Command> exports() {
        ObservableValue<Boolean> hasFront = exporting.hasFront();
        return List.of(
                new Command(
                        "export-plan",
                        "Selected plan as CSV…",
                        Feather.FILE_TEXT,
                        "Shortcut+E",
                        exporting.hasPlan(),
                        this::exportSelected),
                new Command(
                        "export-plans",
                        "Several plans as CSV…",
                        Feather.COPY,
                        "Shortcut+Shift+E",
                        hasFront,
                        this::exportSeveral),
                new Command(
                        "export-front-csv", "Front as CSV…", Feather.GRID, "", hasFront, exporting::exportFrontAsCsv),
                new Command(
                        "export-front-json",
                        "Front as JSON…",
                        Feather.CODE,
                        "",
                        hasFront,
                        exporting::exportFrontAsJson));
    }

    /** Opens a file that is dropped anywhere on the node. */
    public void acceptDrops(Node target) {
        target.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        target.setOnDragDropped(event -> {
            Optional<File> file = event.getDragboard().getFiles().stream().findFirst();
            file.ifPresent(dropped -> opening.open(Source.of(dropped.toPath())));
            event.setDropCompleted(file.isPresent());
        });
    }

    private void exportSelected() {
        if (BrokenRulesWarning.isAccepted(
                owner, Map.of("", exporting.selectedPlan().orElseThrow()))) {
            exporting.exportSelectedPlan();
        }
    }

    private void exportSeveral() {
        PlansDialog dialog = new PlansDialog(exporting.offers());
        dialog.initOwner(owner);
        dialog.showAndWait()
                .filter(chosen ->
                        !chosen.isEmpty() && BrokenRulesWarning.isAccepted(owner, ExportViewModel.byName(chosen)))
                .ifPresent(exporting::exportPlans);
    }

    private MenuItem itemFor(String text, Source source) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> opening.open(source));
        return item;
    }
}
