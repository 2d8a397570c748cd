package evenroute.ui.settings;

import evenroute.format.Wording;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.solver.Solver;
import evenroute.ui.widgets.Controls;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The settings form. The tolerances stay put while the rest scrolls, so they are in sight with any parameter. */
public final class SettingsView extends VBox {
    private final SettingsViewModel model;

    public SettingsView(SettingsViewModel model) {
        this.model = model;
        VBox form = Controls.styled(new VBox(method(), search(), tradeOff(), fleet(), benchmark()), "form");
        ScrollPane scroll = new ScrollPane(form);
        scroll.setId("settings");
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroll, Priority.ALWAYS);
        getChildren().addAll(Controls.styled(new VBox(tolerances()), "form", "tolerances"), scroll);
        getStyleClass().add("settings");
    }

    private Node method() {
        ComboBox<Solver> method = FormFields.choice("method", model.methods(), Solver::title, model.method);
        method.setCellFactory(unused -> new MethodCell());
        method.setButtonCell(new MethodTitle());
        method.setMaxWidth(Double.MAX_VALUE);
        Controls.explained(method, "")
                .getTooltip()
                .textProperty()
                .bind(model.method.map(chosen -> chosen.title() + "\n" + chosen.summary()));
        return FormFields.section("Method", Controls.unseenLabel("Method", method), method, new ParametersView(model));
    }

    private Node tolerances() {
        return FormFields.section(
                "Largest gap between drivers",
                model.tolerances.stream().map(ToleranceView::new).toArray(Node[]::new));
    }

    private Node tradeOff() {
        return FormFields.section(
                "Trade-off",
                FormFields.row(
                        new Label("Minimise"),
                        Controls.explained(
                                FormFields.choice(
                                        "minimised",
                                        List.of(Objective.DISTANCE, Objective.COST, Objective.TIME),
                                        SettingsView::wordsFor,
                                        model.minimised),
                                "Cost is by the fleet's rates, and lets a stop with a fee go to a courier. Time is all routes' durations together.")),
                new HBox(
                        14,
                        FormFields.check(
                                "fairness",
                                "Fairness",
                                "Look for plans from the shortest, cheapest or quickest to the fairest.",
                                model.fairness),
                        FormFields.check(
                                "fewer-vehicles",
                                "Fewer vehicles",
                                "Also keep longer or dearer plans that need fewer vehicles.",
                                model.fewerVehicles)),
                FormFields.row(
                        new Label("Balance on"),
                        FormFields.choice(
                                "resource",
                                Stream.concat(
                                                Stream.of(Resource.WORK, Resource.DURATION, Resource.WAITING),
                                                Stream.of(Resource.values()))
                                        .distinct()
                                        .toList(),
                                each -> Wording.capital(Wording.of(each)),
                                model.resource)),
                FormFields.row(
                        new Label("Measured by"),
                        Controls.explained(
                                FormFields.choice(
                                        "measure", List.of(Measure.values()), SettingsView::wordsFor, model.measure),
                                "The gap is the largest workload minus the smallest.")));
    }

    private Node fleet() {
        Node vehicles = FormFields.text(
                "vehicles",
                model.problem.vehicles,
                "How many vehicles there are. Leave it empty for as many as needed.",
                new SimpleStringProperty("any"));
        Controls.showWhile(vehicles, model.problem.hasUniformFleet());
        return FormFields.section(
                "Fleet",
                vehicles,
                FormFields.text(
                        "extra-vehicles",
                        model.extraVehicles,
                        "Also look at fleets up to so many vehicles larger than the first plan's."),
                FormFields.check(
                        "use-all",
                        "Give every vehicle a route",
                        "For drivers who are paid for the day anyway.",
                        model.useAll));
    }

    private Node search() {
        return FormFields.section(
                "Search",
                FormFields.text(
                        "time-limit",
                        model.timeLimit,
                        "Leave it empty for the method's own budget. Stop ends a run sooner.",
                        model.usualTimeLimit()),
                FormFields.text("seed", model.seed, "Another seed takes the search another way."),
                FormFields.check(
                        "detours",
                        "Allow detours",
                        "Lets a route be needlessly long to make its plan look fairer. That helps no driver.",
                        model.detours));
    }

    private Node benchmark() {
        Node rounding = FormFields.row(
                new Label("Rounding"),
                Controls.explained(
                        FormFields.choice(
                                "rounding", List.of(Rounding.values()), SettingsView::wordsFor, model.problem.rounding),
                        "Of each leg computed from x and y: none, cut to 0.1, or to the nearest whole number."));
        Controls.showWhile(rounding, model.problem.hasRounding());
        Node section = FormFields.section(
                "Benchmark file",
                rounding,
                FormFields.text(
                        "first",
                        model.problem.first,
                        "Reads the file again and keeps only so many stops. Earlier runs are dropped.",
                        new SimpleStringProperty("all")));
        Controls.showWhile(section, model.problem.isBenchmark());
        return section;
    }

    private static String wordsFor(Objective total) {
        return Wording.capital(Wording.of(total));
    }

    private static String wordsFor(Measure measure) {
        return switch (measure) {
            case GAP -> "Gap between drivers";
            case RELATIVE_GAP -> "Gap over the mean";
            case LARGEST -> "Largest workload";
        };
    }

    private static String wordsFor(Rounding rounding) {
        return Wording.capital(Wording.of(rounding));
    }

    /** The chosen method, by its title alone. */
    private static class MethodTitle extends ListCell<Solver> {
        @Override
        protected void updateItem(@Nullable Solver method, boolean empty) {
            super.updateItem(method, empty);
            setText(method == null ? "" : method.title());
        }
    }

    /** A method in the list, with the line on what it is good for. */
    private static final class MethodCell extends MethodTitle {
        private final Label summary = Controls.styled(new Label(), "quiet");

        MethodCell() {
            getStyleClass().add("method-cell");
            Label title = new Label();
            title.textProperty().bind(textProperty());
            VBox lines = new VBox(2, title, summary);
            lines.setAlignment(Pos.CENTER_LEFT);
            setGraphic(lines);
        }

        @Override
        protected void updateItem(@Nullable Solver method, boolean empty) {
            super.updateItem(method, empty);
            summary.setText(method == null ? "" : method.summary());
        }
    }
}
