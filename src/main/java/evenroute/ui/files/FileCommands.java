package evenroute.ui.files;

import evenroute.app.open.Samples;
import evenroute.ui.state.work.Source;
import evenroute.ui.widgets.Command;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menu items, buttons and drop target that open and export. */
public final class FileCommands {
    private final OpenViewModel opening;
    private final ExportCommands exports;

    public FileCommands(OpenViewModel opening, ExportViewModel exporting, Stage owner) {
        this.opening = opening;
        this.exports = new ExportCommands(exporting, owner);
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

    /** The items of the Export menu, with a line between its groups. */
    public List<MenuItem> exports() {
        List<MenuItem> items = new ArrayList<>();
        for (List<Command> group : exports.groups()) {
            if (!items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            group.forEach(command -> items.add(command.menuItem()));
        }
        return items;
    }

    /** Of the selected plan, beginning with the selected driver's. */
    public void showSheets() {
        exports.preview();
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

    private MenuItem itemFor(String text, Source source) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> opening.open(source));
        return item;
    }
}
