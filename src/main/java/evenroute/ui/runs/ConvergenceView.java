package evenroute.ui.runs;

import evenroute.drawing.chart.Plot;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Resource;
import evenroute.solver.Trace;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.PlotView;
import evenroute.ui.widgets.ReadOnlyTable;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The best and the mean figures by generation, and the plan after each phase of a method that has phases. */
public final class ConvergenceView extends HBox {
    private static final String HINT =
            "Plan routes with a genetic method to see its best and mean distance by generation,"
                    + " or with the savings method to see the plan after each phase.";

    public ConvergenceView(ConvergenceViewModel model, Command export) {
        PlotView chart = new PlotView("Best and mean figures by generation");
        chart.setId("convergence");
        chart.onMarks(model::detailsOf, generation -> {});
        ReadOnlyTable<Trace.Phase> phases =
                new ReadOnlyTable<>("phases", "The plan after each phase", HINT, model::show);
        phases.text("Choose a plan to see it", 210, phase -> Wording.capital(phase.name()));
        phases.figure(
                "Distance", 90, phase -> model.figures().distance(phase.plan().distance()));
        phases.figure("Vehicles", 84, phase -> Integer.toString(phase.plan().vehicles()));
        for (Resource resource : List.of(Resource.LOAD, Resource.DURATION)) {
            phases.figure(
                    Wording.capital(Wording.of(Balance.gapOf(resource))),
                    90,
                    phase -> model.figures().amount(phase.plan().gap(resource), resource));
        }
        ComboBox<ConvergenceViewModel.Chart> figure = new ComboBox<>();
        figure.setId("convergence-figure");

        figure.getItems().setAll(ConvergenceViewModel.Chart.values());
        figure.setConverter(Controls.converter(choice -> choice.title));
        figure.valueProperty().bindBidirectional(model.chart);
        VBox tools = new VBox(6, figure, Controls.unseenLabel("What the chart follows", figure), export.button());
        tools.setPadding(new Insets(8));
        getChildren().add(tools);
        for (Region half : List.of(chart, phases)) {
            half.setPrefWidth(0);
            half.managedProperty().bind(half.visibleProperty());
            setHgrow(half, Priority.ALWAYS);
            getChildren().add(half);
        }
        ThrottledRefresh.when(
                this,
                () -> {
                    phases.setVisible(!model.phases().isEmpty());
                    Plot plot = model.plot();
                    figure.setDisable(!model.hasGenerations());
                    chart.setVisible(model.hasGenerations() || model.phases().isEmpty());
                    phases.show(model.phases(), model::isShown);
                    // A plan that was judged again equals its old self, so the table would keep its old figures.
                    phases.refresh();
                    chart.show(plot, model.palette(), HINT);
                },
                model.inputs());
    }
}
