package evenroute.ui.importing;

import evenroute.app.importing.ImportDraft.Outcome;
import evenroute.app.open.ListOptions.Part;
import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.model.internal.Keywords;
import evenroute.model.internal.RoadSetup;
import evenroute.ui.settings.FormFields;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks for what an order list does not say: the depot, the vehicles, the day and the tables of travel. */
final class SetupForm extends ScrollPane {
    private final ImportViewModel model;
    private final Supplier<Optional<Path>> chooseFile;
    private final FormRows rows;
    private final TextField depot;
    private final TextField date;
    private final Label depotNote = Controls.text("quiet");
    private final VBox capacities = Controls.styled(new VBox(), "section");
    private final PrintedColumnsForm printed;
    private List<String> loads = List.of();

    SetupForm(ImportViewModel model, FormRows rows, Supplier<Optional<Path>> chooseFile) {
        this.model = model;
        this.rows = rows;
        this.chooseFile = chooseFile;
        printed = new PrintedColumnsForm(model.answers);
        depot = field(
                Option.DEPOT,
                "",
                "The depot's latitude and longitude, as a map copies them; or the id or name of its row.");
        depot.getStyleClass().add("wide");
        date = field(Option.DATE, "", "The day to plan, as year-month-day. It is shown on every export.");
        VBox form = Controls.styled(new VBox(), "form", "import-form");
        model.openDay()
                .ifPresent(open -> form.getChildren()
                        .add(FormFields.section(
                                "The open day, “" + open.name() + "”",
                                FormRows.either(
                                                "import-adding",
                                                "Replace its stops",
                                                "Add to its "
                                                        + Figures.count(
                                                                open.stops().size(), "stop"),
                                                model.adding)
                                        .toArray(Node[]::new))));
        form.getChildren()
                .addAll(
                        forOwnDay(FormFields.section(
                                "Depot", Controls.unseenLabel("Depot", depot), depot, depotNote, pickDepot())),
                        forOwnDay(vehicles()),
                        FormFields.section(
                                "The day",
                                FormRows.row(
                                        "Minutes at a stop",
                                        field(
                                                Option.SERVICE,
                                                "0",
                                                "The usual service time, for stops whose row gives none.")),
                                ReadingChoices.unloading(model, rows),
                                FormRows.row(
                                        "Leave out",
                                        field(
                                                Option.LEAVE_OUT,
                                                "no stop",
                                                "Stops to plan without, between commas: ids, names, or rows such as row 14.")),
                                forOwnDay(FormRows.row("Roads", roads())),
                                offRoads(
                                        FormRows.row(
                                                "Speed, km/h",
                                                field(
                                                        Option.SPEED,
                                                        "30",
                                                        "The average speed along straight lines, where no table gives the times."))),
                                forOwnDay(FormRows.row("Date", date)),
                                forOwnDay(FormRows.row(
                                        "Margin, minutes",
                                        field(
                                                Option.MARGIN,
                                                "0",
                                                "Service starts at least so long before a window closes."))),
                                forOwnDay(FormRows.row(
                                        "Currency",
                                        field(Option.CURRENCY, "none", "Names the money, such as EUR or €.")))),
                        forOwnDay(new VBox(printed.node())),
                        offRoads(tables()),
                        ReadingChoices.fold(model, rows));
        setContent(form);
        setFitToWidth(true);
        getStyleClass().add("import-settings");
    }

    void show(Outcome outcome) {
        boolean asks = outcome.markedDepots().isEmpty();
        depot.setVisible(asks);
        depot.setManaged(asks);
        depot.setPromptText(outcome.usesDepots() ? "As in the Depots tab" : "");
        depotNote.setText(
                asks
                        ? "Its latitude and longitude, such as 51.5072, -0.1276; the id of its row; or, on roads, its address."
                        : "In the list of stops: "
                                + outcome.markedDepots().stream().limit(6).collect(Collectors.joining(", ")));
        date.setPromptText(outcome.reading().date().toString());
        if (!loads.equals(model.loads())) {
            loads = model.loads();
            capacities.getChildren().setAll(loads.stream().map(this::capacity).toList());
        }
        printed.show(outcome.reading().problem());
        rows.mark(model.findings());
    }

    /** Puts the keyboard in the field that would settle the finding, if there is one. */
    boolean reveal(Finding finding) {
        Optional<Control> control = rows.reveal(finding);
        control.ifPresent(found -> {
            layout();
            double middle = getContent().sceneToLocal(found.localToScene(0, 0)).getY();
            setVvalue(middle > getViewportBounds().getHeight() - found.getHeight() ? getVmax() : 0);
            found.requestFocus();
        });
        return control.isPresent();
    }

    private Button pickDepot() {
        Button pick = new Command(
                        "import-pick-depot",
                        "Click it on a map…",
                        Feather.MAP_PIN,
                        "",
                        () -> model.pickDepotOver(getScene().getWindow()))
                .button();
        Controls.showWhile(pick, depot.visibleProperty());
        return pick;
    }

    private VBox vehicles() {
        HBox kind = new HBox(
                14,
                FormRows.either("import-listed", "All alike", "From a list", model.vehiclesListed)
                        .toArray(Node[]::new));
        VBox alike = Controls.styled(
                new VBox(
                        FormRows.row(
                                "How many",
                                field(Option.VEHICLES, "as needed", "Leave it empty to see how many the day needs.")),
                        capacities,
                        FormRows.row(
                                "Break",
                                field(
                                        Option.BREAK,
                                        "none",
                                        "Such as 45, which is due after 6 hours of work; 45 at 11:30-13:30; or 45 after 4.5 h driving.")),
                        FormRows.row(
                                "Minutes to reload",
                                field(
                                        Option.RELOAD,
                                        "one trip",
                                        "At the depot between two trips. Leave it empty for one trip a day.")),
                        costs()),
                "section");
        Controls.showWhile(alike, model.vehiclesListed.not());
        Button load = new Command("import-fleet", "Load a list of vehicles…", Feather.TRUCK, "", () -> load(Part.FLEET))
                .button();

        TextField shift = field(
                Option.SHIFT,
                "any time",
                "Such as 08:00-17:00 or 22:00-06:00. In a list, it is for the vehicles that have none of their own.");
        return FormFields.section("Vehicles", kind, load, alike, FormRows.row("Shift, as 08:00-17:00", shift));
    }

    private TitledPane costs() {
        TitledPane fold = rows.fold(
                "Costs",
                FormRows.row("Per km", field(Option.COST_PER_KM, "0", "What a km costs, in any one currency.")),
                FormRows.row("Per hour", field(Option.COST_PER_HOUR, "0", "From leaving to returning.")),
                FormRows.row("Per vehicle", field(Option.COST_PER_VEHICLE, "0", "For a day on which it is used.")));
        fold.setExpanded(Stream.of(Option.COST_PER_KM, Option.COST_PER_HOUR, Option.COST_PER_VEHICLE)
                .anyMatch(cost -> !model.answers.text(cost).get().isBlank()));
        return fold;
    }

    private Node capacity(String load) {
        TextField field = FormRows.field(model.answers.capacity(load), "no limit", "How much one vehicle carries.");
        if (load.equals(loads.get(0))) {
            rows.settling(Option.CAPACITY, field);
        }
        return FormRows.row(load.equals("load") ? "Capacity" : "Capacity, " + load, field);
    }

    private Button roads() {
        Button choose = Controls.styled(new Button(), "table-file");
        choose.setMnemonicParsing(false);
        choose.textProperty()
                .bind(model.roads.map(roads -> roads.map(RoadSetup::map).orElse("Choose a map…")));
        choose.setOnAction(
                event -> model.roadsDialog(chooseFile).showOver(getScene().getWindow()));
        return rows.settling(
                Option.ROADS,
                Controls.explained(choose, "With a map, routes follow the roads and a stop needs only its address."));
    }

    private TitledPane tables() {
        Label about = Controls.text("quiet");
        about.setText(
                "Ids along the top and down the side; a row is where a trip starts. With no table, travel is in straight lines.");
        CheckBox open = new CheckBox("Use the open day's table");
        open.selectedProperty().bindBidirectional(model.keepsTravel);
        Controls.showWhile(
                open,
                model.tables.map(tables -> tables.isEmpty() && model.openTable().isPresent()));
        TitledPane fold = rows.fold(
                "Tables of distances and times",
                about,
                open,
                table(Part.DISTANCES, "Distances"),
                table(Part.TIMES, "Times"));
        fold.setExpanded(!model.tables.get().isEmpty() || model.keepsTravel.get());
        return fold;
    }

    private Node table(Part part, String name) {
        Button choose = Controls.styled(new Button(), "table-file");
        choose.setId("import-" + Keywords.of(part));
        choose.setMnemonicParsing(false);
        choose.textProperty()
                .bind(model.tables.map(tables -> Optional.ofNullable(tables.get(part))
                        .map(table -> table.grid().source())
                        .orElse("Choose…")));
        choose.setOnAction(event -> load(part));
        if (part == Part.DISTANCES) {
            rows.settling(Option.DISTANCES, choose);
        }
        HBox row = FormRows.row(name, choose);
        row.getChildren()
                .add(new Command(
                                choose.getId() + "-clear",
                                "Use no table of " + Keywords.of(part),
                                Feather.X,
                                "",
                                model.tables.map(tables -> tables.containsKey(part)),
                                () -> model.setTable(part, Optional.empty()))
                        .iconButton());
        return row;
    }

    private void load(Part part) {
        chooseFile.get().ifPresent(file -> model.load(part, file));
    }

    private TextField field(Option option, String prompt, String meaning) {
        return rows.settling(option, FormRows.field(model.answers.text(option), prompt, meaning));
    }

    /** Roads take the place of a speed and of tables. */
    private Node offRoads(Node node) {
        Controls.showWhile(node, model.adding.not().and(model.roads.isEqualTo(Optional.empty())));
        return node;
    }

    /** Stops that join the open day take its depots, vehicles, date and travel. */
    private Node forOwnDay(Node node) {
        Controls.showWhile(node, model.adding.not());
        return node;
    }
}
