package evenroute.ui.runs;

import atlantafx.base.controls.Spacer;
import evenroute.drawing.Colour;
import evenroute.evaluation.internal.Figures;
import evenroute.ui.runs.RunsViewModel.Row;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.PlotView;
import evenroute.ui.widgets.ReadOnlyTable;
import evenroute.ui.widgets.ThrottledRefresh;
import evenroute.workspace.Run;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The table of runs beside the overlay of their fronts. Choosing a row shows that run in the whole window. */
public final class RunsView extends SplitPane {
    public RunsView(RunsViewModel model, Command compareAll, Command export) {
        ReadOnlyTable<Row> table = new ReadOnlyTable<>(
                "runs", "Runs", "Each run is kept here. Press Plan routes, or compare all methods.", model::show);
        table.signed(
                "Run",
                300,
                row -> row.run().number() + "  " + model.methodOf(row.run()),
                (row, at) -> row.marker().at(at, 4.5, row.colour(), Colour.NONE));
        table.figure("Seed", 52, row -> Long.toString(row.run().setup().seed()));
        table.figure("Time", 70, row -> timeOf(row.run()));
        table.figure(
                "Plans", 56, row -> Integer.toString(row.run().front().plans().size()));
        TableColumn<Row, String> best = table.figure("", 86, model::bestOf);
        table.figure("Hypervolume", 112, row -> row.standing().hypervolume());
        TableColumn<Row, String> beats =
                table.figure("", 100, row -> row.standing().beats());
        TableColumn<Row, String> beaten =
                table.figure("", 130, row -> row.standing().beaten());
        VBox.setVgrow(table, Priority.ALWAYS);
        Label settings = Controls.styled(new Label(), "quiet");
        settings.setWrapText(true);
        HBox footer = Controls.styled(
                new HBox(settings, new Spacer(), export.iconButton(), compareAll.button()), "panel-footer");

        PlotView overlay = new PlotView("The fronts of all runs in one chart");
        overlay.setId("overlay");
        overlay.onMarks(model::detailsOf, model::pick);
        getItems().addAll(new VBox(table, footer), overlay);
        setDividerPositions(0.75);
        ThrottledRefresh.when(
                this,
                () -> {
                    table.show(model.rows(), model::isShown);
                    if (!best.getText().equals(model.bestHeading())) {
                        best.setText(model.bestHeading());
                        table.refresh();
                    }
                    beats.setText("Beats " + model.shownName());
                    beaten.setText("Beaten by " + model.shownName());
                    settings.setText(model.shownSettings());
                    overlay.show(model.overlay(), model.palette(), "The runs' fronts overlay here.");
                },
                model.inputs());
    }

    private static String timeOf(Run run) {
        return Figures.number(run.progress().seconds(), 1) + " s" + (run.isRunning() ? "…" : "");
    }
}
