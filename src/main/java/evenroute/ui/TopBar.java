package evenroute.ui;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import evenroute.ui.adjust.AdjustCommands;
import evenroute.ui.files.FileCommands;
import evenroute.ui.importing.ImportCommands;
import evenroute.ui.saving.SavingCommands;
import evenroute.ui.underway.UnderWayCommands;
import evenroute.ui.widgets.Command;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menus and the toolbar, in one row. A new menu item needs one line here. */
final class TopBar extends HBox {
    TopBar(
            ViewModels models,
            FileCommands files,
            ImportCommands imports,
            SavingCommands saving,
            AdjustCommands adjust,
            UnderWayCommands underWay,
            ListsPage lists,
            List<List<Command>> planGroups,
            List<List<Command>> viewGroups,
            Stage stage) {
        List<Command> solving = List.of(models.solve(), models.stop(), models.keepImproving(), models.compareAll());
        MenuBar menus = new MenuBar(
                menu(
                        "_File",
                        Stream.of(
                                List.of(
                                        imports.newDay().menuItem(),
                                        files.open().menuItem(),
                                        files.recentFiles(),
                                        submenu("Samples", Feather.BOOK_OPEN, files.samples())),
                                itemsOf(List.of(saving.save(), saving.saveAs(), saving.recover())),
                                itemsOf(List.of(imports.importStops(), imports.paste(), imports.saveTemplate())),
                                List.of(
                                        imports.saveProblem().menuItem(),
                                        submenu("Send", Feather.SEND, files.exports())),
                                itemsOf(List.of(saving.quit())))),
                adjust.editMenu(),
                menu(
                        "_Plan",
                        Stream.concat(Stream.of(solving), planGroups.stream()).map(TopBar::itemsOf)),
                adjust.adjustMenu(),
                menu("_Day", underWay.menu().stream().map(TopBar::itemsOf)),
                menu("_View", viewGroups.stream().map(TopBar::itemsOf)),
                menu(
                        "_Help",
                        Stream.of(
                                itemsOf(List.of(
                                        FirstSteps.command(stage),
                                        LogDialog.command(models.log(), models.state(), stage))),
                                itemsOf(List.of(new Command(
                                        "about", "About Evenroute", Feather.INFO, "", () -> AboutBox.show(stage)))))));
        menus.setMinWidth(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        menus,
                        new DayLabel(models.state()),
                        imports.importStops().button(),
                        lists.button(),
                        new Spacer(12),
                        models.solve().button(Styles.ACCENT),
                        withoutText(models.stop().button()),
                        new Spacer(),
                        files.open().iconButton(),
                        saving.save().iconButton(),
                        dropDown("export", "Send", Feather.SEND, sendItems(underWay.sendOut(), files)));
        getStyleClass().add("top-bar");
    }

    /** The Day menu has the shortcut. */
    private static List<MenuItem> sendItems(Command out, FileCommands files) {
        Command first = new Command("send-plan", out.text(), out.icon(), "", out.enabled(), out.action());
        return Stream.concat(Stream.of(first.menuItem(), new SeparatorMenuItem()), files.exports().stream())
                .toList();
    }

    private static List<MenuItem> itemsOf(List<Command> commands) {
        return commands.stream().map(Command::menuItem).toList();
    }

    private static Menu menu(String title, Stream<List<MenuItem>> groups) {
        Menu menu = new Menu(title);
        groups.forEach(group -> {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(group);
        });
        return menu;
    }

    private static Button withoutText(Button button) {
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        return button;
    }

    private static Menu submenu(String title, Ikon icon, List<MenuItem> items) {
        return new Menu(title, new FontIcon(icon), items.toArray(MenuItem[]::new));
    }

    private static MenuButton dropDown(String id, String title, Ikon icon, List<MenuItem> items) {
        MenuButton button = new MenuButton(title, new FontIcon(icon), items.toArray(MenuItem[]::new));
        button.setId(id);
        button.setMinWidth(USE_PREF_SIZE);
        return button;
    }
}
