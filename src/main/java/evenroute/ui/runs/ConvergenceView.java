package evenroute.ui.runs;

import evenroute.model.Balance;
import evenroute.model.Resource;
import evenroute.solver.Trace;
import evenroute.ui.state.Words;
import evenroute.ui.widgets.PlotView;
import evenroute.ui.widgets.Refresh;
import evenroute.ui.widgets.Table;
import java.util.List;
import javafx.scene.layout.StackPane;

/** The best and the mean distance by generation; or, for a method with phases, the plan after each. */
public final class ConvergenceView extends StackPane {
    private static final String HINT = "Solve with a genetic method to see its best and mean distance by generation,"
            + " or with the savings method to see the plan after each phase.";

    public ConvergenceView(ConvergenceViewModel model) {
        PlotView chart = new PlotView("Best and mean distance by generation");
        chart.setId("convergence");
        chart.onMarks(model::detailsOf, generation -> {});
        Table<Trace.Phase> phases = new Table<>("phases", "The plan after each phase", HINT, model::show);
        phases.text("Choose a phase to see the plan after it", 300, phase -> Words.capital(phase.name()));
        phases.figure(
                "Distance", 90, phase -> model.figures().distance(phase.plan().distance()));
        phases.figure("Vehicles", 70, phase -> Integer.toString(phase.plan().vehicles()));
        for (Resource resource : List.of(Resource.LOAD, Resource.DURATION, Resource.DISTANCE)) {
            phases.figure(
                    Words.capital(Words.of(Balance.gapOf(resource))),
                    90,
                    phase -> model.figures().amount(phase.plan().gap(resource), resource));
        }
        getChildren().addAll(chart, phases);
        Refresh.when(
                this,
                () -> {
                    phases.setVisible(!model.phases().isEmpty());
                    chart.setVisible(model.phases().isEmpty());
                    phases.show(model.phases(), model::isShown);
                    chart.show(model.plot(), model.palette(), HINT);
                },
                model.inputs());
    }
}
