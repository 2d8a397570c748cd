package evenroute.ui.sweep;

import atlantafx.base.controls.Spacer;
import evenroute.app.experiment.Distribution;
import evenroute.app.experiment.ExperimentFiles;
import evenroute.app.experiment.Replicates;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.solver.Parameter;
import evenroute.solver.Trace;
import evenroute.ui.files.ExportViewModel;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.PlotView;
import evenroute.ui.widgets.ReadOnlyTable;
import evenroute.ui.widgets.ThrottledRefresh;
import evenroute.workspace.RunRecord;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A line to say what to sweep, and under it each value's figures, the box plot and the overlaid fronts. */
public final class SweepView extends VBox {
    private final SweepViewModel model;
    private final ComboBox<Parameter<?>> parameter = new ComboBox<>();
    private final Label progress = Controls.explainedIfCut(Controls.text("quiet"));
    private final Label refusal = Controls.text("error-text");
    private final ReadOnlyTable<Sweep.Group> table = new ReadOnlyTable<>(
            "sweep-values",
            "The figures of each value",
            "Try one parameter of the chosen method over several seeds. All else is as the settings have it.",
            group -> {});
    private final PlotView boxes = new PlotView("A box plot of the runs of each value");
    private final PlotView fronts = new PlotView("The fronts of all the sweep's runs");
    private SweepCharts charts;

    public SweepView(SweepViewModel model, ExportViewModel exporting) {
        this.model = model;
        charts = model.charts();
        addColumns();
        boxes.setId("sweep-boxes");
        fronts.setId("sweep-fronts");
        List.of(boxes, fronts).forEach(chart -> chart.onMarks(key -> charts.detailsOf(key), key -> {}));
        refusal.setId("sweep-refusal");
        refusal.setWrapText(true);
        refusal.setMinHeight(USE_PREF_SIZE);
        refusal.setPadding(new Insets(2, 10, 2, 10));
        Controls.showWhile(refusal, refusal.textProperty().isNotEmpty());
        SplitPane results = new SplitPane(table, boxes, fronts);
        results.setDividerPositions(0.44, 0.72);
        setVgrow(results, Priority.ALWAYS);
        setMinSize(0, 0);
        getChildren().addAll(form(exporting), refusal, results);
        ThrottledRefresh.when(this, this::refresh, model.inputs());
    }

    private HBox form(ExportViewModel exporting) {
        parameter.setId("sweep-parameter");

        parameter.setConverter(Controls.converter(Parameter::name));
        parameter.setOnAction(event -> Optional.ofNullable(parameter.getValue())
                .filter(chosen -> model.parameters().contains(chosen) && !chosen.equals(model.parameter()))
                .ifPresent(model::choose));
        Button start = new Command("sweep-start", "Sweep", Feather.PLAY, "", model.canStart(), model::start).button();
        Button stop = new Command("sweep-stop", "Stop", Feather.SQUARE, "", model.running(), model::stop).button();
        progress.setId("sweep-progress");
        HBox form = new HBox(
                parameter,
                Controls.unseenLabel("The parameter to sweep", parameter),
                field("sweep-list", "Values", model.values, 10),
                field("sweep-seeds", "Seeds", model.seeds, 5),
                start,
                stop,
                progress,
                new Spacer(),
                export(
                        "sweep-runs-csv",
                        "Runs as CSV…",
                        sweep -> exporting.exportCsv(
                                "sweep.csv",
                                "the sweep's runs",
                                (file, dialect) -> ExperimentFiles.runs(file, sweep.records(), dialect)),
                        run -> true),
                export(
                        "sweep-convergence-csv",
                        "Convergence as CSV…",
                        sweep -> exporting.exportCsv(
                                "sweep-convergence.csv",
                                "the sweep's convergence",
                                (file, dialect) -> ExperimentFiles.convergence(
                                        file,
                                        sweep.runs().stream()
                                                .map(Sweep.Finished::course)
                                                .toList(),
                                        dialect)),
                        run -> !run.course().trace().equals(Trace.NONE)));
        return Controls.styled(form, "panel-footer");
    }

    private HBox field(String id, String name, StringProperty text, int columns) {
        TextField field = new TextField();
        field.setId(id);
        field.setPrefColumnCount(columns);
        field.textProperty().bindBidirectional(text);
        field.setOnAction(event -> model.start());
        Label label = new Label(name);
        label.setLabelFor(field);
        label.setMinWidth(USE_PREF_SIZE);
        HBox pair = new HBox(6, label, field);
        pair.setAlignment(Pos.CENTER_LEFT);
        return pair;
    }

    private Button export(String id, String text, Consumer<Sweep> write, Predicate<Sweep.Finished> hasRows) {
        ObservableValue<Boolean> enabled =
                model.sweep().map(sweep -> sweep.runs().stream().anyMatch(hasRows));
        return new Command(
                        id,
                        text,
                        Feather.DOWNLOAD,
                        "",
                        enabled,
                        () -> write.accept(model.sweep().getValue()))
                .button();
    }

    private void addColumns() {
        table.signed("Value", 86, Sweep.Group::value, (group, at) -> charts.signOf(group, at));
        table.figure("Runs", 66, group -> {
            Replicates runs = group.replicates();
            return runs.fallingShort() == 0 ? Integer.toString(runs.runs().size()) : runs.fallingShort() + " short";
        });
        addTotal("Best", 70, Distribution::least);
        addTotal("Mean", 70, Distribution::mean);
        addTotal("Worst", 70, Distribution::most);
        addTotal("Deviation", 84, totals -> totals.deviation().orElse(Double.NaN));
        table.figure(
                "Time",
                58,
                group -> Figures.number(
                                Distribution.of(group.replicates().runs(), RunRecord::seconds)
                                        .mean(),
                                1) + " s");
        table.figure("Hypervolume", 108, group -> Wording.percent(group.hypervolume()));
    }

    private void addTotal(String title, double width, ToDoubleFunction<Distribution> statistic) {
        table.figure(
                title,
                width,
                group -> charts.totalsOf(group)
                        .map(statistic::applyAsDouble)
                        .filter(Double::isFinite)
                        .map(Wording::aligned)
                        .orElse(""));
    }

    private void refresh() {
        if (!parameter.getItems().equals(model.parameters())) {
            parameter.getItems().setAll(model.parameters());
        }
        parameter.setValue(model.parameter());
        Controls.explained(
                parameter, model.method().name() + ": " + model.parameter().meaning());
        progress.setText(model.progress());
        refusal.setText(model.refusal());
        charts = model.charts();
        table.show(charts.groups(), group -> false);
        table.refresh();
        boxes.show(charts.boxes(), charts.palette(), "A box plot of each value's runs appears here.");
        fronts.show(charts.fronts(), charts.palette(), "The runs' fronts overlay here.");
    }
}
