package evenroute.ui.week;

import evenroute.app.platform.Preferences;
import evenroute.ui.files.FileChoosers;
import evenroute.ui.widgets.Command;
import evenroute.workspace.firm.DrivenDay;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** What the menus and the Week tab offer for the record and the firm. */
public final class WeekCommands {
    private final WeekViewModel model;
    private final FirmFiles files;
    private final Stage owner;

    public WeekCommands(WeekViewModel model, FileChoosers choosers, Preferences preferences, Stage owner) {
        this.model = model;
        this.files = new FirmFiles(model, choosers, preferences);
        this.owner = owner;
        // Another window, or a script, may have changed the file meanwhile.
        owner.focusedProperty().addListener((unused, before, focused) -> {
            if (focused) {
                model.firm.read(firm -> {});
            }
        });
        model.firm.read(firm -> {});
    }

    public Node view() {
        return new WeekView(model, this);
    }

    /** For the Plan menu. */
    public List<Command> daily() {
        return List.of(record(), customers(), keepFleet());
    }

    Command record() {
        return new Command(
                "record",
                "Record as the day's plan",
                Feather.CHECK_CIRCLE,
                "Shortcut+Shift+W",
                model.canRecord(),
                model::record);
    }

    List<Command> exports() {
        ObservableValue<Boolean> hasDays = Bindings.createBooleanBinding(
                () -> !model.words().week().days().isEmpty(), model.day, model.firm.contents());
        return List.of(
                new Command(
                        "week-xlsx", "The week as a workbook (XLSX)…", Feather.GRID, "", hasDays, files::exportXlsx),
                new Command("week-pdf", "The week to print (PDF)…", Feather.PRINTER, "", hasDays, files::exportPdf));
    }

    List<Command> ofFirm() {
        return List.of(
                customers(),
                keepFleet(),
                new Command("firm-choose", "Use another firm's file…", Feather.FOLDER, "", files::choose),
                new Command("firm-new", "Start a new firm's file…", Feather.FILE_PLUS, "", files::startNew),
                new Command("firm-copy", "Save a copy of the firm's file…", Feather.COPY, "", files::copy));
    }

    void correct(DrivenDay day) {
        new RecordDialog(model, day).showOver(owner);
    }

    private Command customers() {
        return new Command(
                "customers",
                "Customers…",
                Feather.USERS,
                "",
                () -> model.firm.read(firm -> new CustomersDialog(model).showOver(owner)));
    }

    private Command keepFleet() {
        ObservableValue<Boolean> hasDay = model.state
                .open()
                .map(open -> open.filter(day -> day.problem().units().hasClockTimes())
                        .isPresent());
        return new Command(
                "keep-fleet", "Keep this fleet as the regular one", Feather.TRUCK, "", hasDay, model::keepFleet);
    }
}
