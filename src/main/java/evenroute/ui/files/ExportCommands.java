package evenroute.ui.files;

import evenroute.app.export.Export;
import evenroute.format.Handout;
import evenroute.model.internal.Keywords;
import evenroute.ui.adjust.BrokenRulesWarning;
import evenroute.ui.widgets.Command;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.stage.Stage;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The Export menu. */
final class ExportCommands {
    private final ExportViewModel exporting;
    private final Stage owner;

    ExportCommands(ExportViewModel exporting, Stage owner) {
        this.exporting = exporting;
        this.owner = owner;
    }

    /** For people, for devices, pictures, several plans at once, and the settings. */
    List<List<Command>> groups() {
        ObservableValue<Boolean> hasFront = exporting.hasFront();
        return List.of(
                List.of(
                        ofSelected(Export.PDF, "Drivers' sheets as PDF…", Feather.PRINTER, "Shortcut+P"),
                        new Command(
                                "export-sheet",
                                "Print a driver's sheet…",
                                Feather.EYE,
                                "",
                                exporting.hasPlan(),
                                this::preview),
                        ofSelected(Export.XLSX, "Workbook as XLSX…", Feather.GRID, ""),
                        ofSelected(Export.CSV, "Selected plan as CSV…", Feather.FILE_TEXT, "Shortcut+E")),
                List.of(
                        ofSelected(Export.GPX, "Routes as GPX…", Feather.NAVIGATION, ""),
                        ofSelected(Export.GPX_ZIP, "A GPX for each vehicle, as ZIP…", Feather.ARCHIVE, ""),
                        ofSelected(Export.GEOJSON, "Routes as GeoJSON…", Feather.GLOBE, ""),
                        ofSelected(Export.SOL, "Routes as a VRPLIB solution…", Feather.HASH, "")),
                List.of(
                        ofSelected(Export.MAP_PNG, "Map as PNG…", Feather.MAP, ""),
                        ofSelected(Export.FRONT_PNG, "Chart of plans as PNG…", Feather.IMAGE, "")),
                List.of(
                        new Command(
                                "export-plans",
                                "Several plans as CSV…",
                                Feather.COPY,
                                "Shortcut+Shift+E",
                                hasFront,
                                this::exportSeveral),
                        new Command(
                                "export-front-csv",
                                "All plans' figures as CSV…",
                                Feather.LIST,
                                "",
                                hasFront,
                                exporting::exportFrontAsCsv),
                        new Command(
                                "export-front-json",
                                "All plans as JSON…",
                                Feather.CODE,
                                "",
                                hasFront,
                                exporting::exportFrontAsJson)),
                List.of(new Command(
                        "export-settings", "CSV and paper settings…", Feather.SETTINGS, "", this::chooseSettings)));
    }

    private Command ofSelected(Export kind, String text, Ikon icon, String keys) {
        String id = kind == Export.CSV ? "export-plan" : "export-" + Keywords.of(kind);
        return new Command(id, text, icon, keys, exporting.hasPlan(), () -> {
            Handout handout = exporting.selected();
            if (BrokenRulesWarning.isAccepted(owner, Map.of("", handout.plan()))) {
                exporting.export(kind, handout);
            }
        });
    }

    void preview() {
        Handout handout = exporting.selected();
        if (BrokenRulesWarning.isAccepted(owner, Map.of("", handout.plan()))) {
            exporting.sheets(handout).map(SheetsDialog::new).ifPresent(dialog -> {
                dialog.initOwner(owner);
                dialog.show();
            });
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

    private void chooseSettings() {
        ExportSettingsDialog dialog = new ExportSettingsDialog(exporting.settings());
        dialog.initOwner(owner);
        dialog.showAndWait().ifPresent(exporting::use);
    }
}
