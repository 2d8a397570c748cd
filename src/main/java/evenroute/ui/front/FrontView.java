package evenroute.ui.front;

import atlantafx.base.controls.Spacer;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.PlotView;
import evenroute.ui.widgets.Refresh;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The chart of trade-offs, with the selected plan's figures and price under it. */
public final class FrontView extends VBox {
    private final List<Command> commands;

    public FrontView(FrontViewModel model) {
        Command shorter = new Command(
                "previous-plan", "Next shorter plan", Feather.CHEVRON_LEFT, "Shortcut+Comma", () -> model.step(-1));
        Command longer = new Command(
                "next-plan", "Next longer plan", Feather.CHEVRON_RIGHT, "Shortcut+Period", () -> model.step(1));
        Command recommended = choice(model, "Recommended plan", Feather.STAR, 1, Front::recommended);
        commands = List.of(
                recommended,
                choice(model, "Shortest plan", Feather.MINIMIZE_2, 2, Front::shortest),
                choice(model, "Fairest plan", Feather.USERS, 3, Front::fairest),
                choice(model, "Fewest vehicles", Feather.TRUCK, 4, Front::fewest),
                shorter,
                longer);

        CheckBox population =
                Controls.explained(new CheckBox("Population"), "Show the present generation as faint points.");
        population.setId("population");
        population.selectedProperty().bindBidirectional(model.showPopulation());
        PlotView chart = chart(model);
        Label title = Controls.text("plan-title");
        Label summary = Controls.text("plan-summary");
        Label price = Controls.text("plan-price");
        Label reference = Controls.text("quiet");
        Label warning = Controls.text("warning-text");
        VBox card = Controls.styled(new VBox(title, summary, price, reference, warning), "plan-card");
        card.setMinHeight(USE_PREF_SIZE);
        Controls.showWhile(card, summary.visibleProperty().or(reference.visibleProperty()));
        getChildren()
                .addAll(
                        Controls.header(
                                "Trade-offs",
                                new Spacer(),
                                population,
                                shorter.iconButton(),
                                recommended.iconButton(),
                                longer.iconButton()),
                        chart,
                        card);
        setMinSize(340, 200);
        Refresh.inTurn(
                this,
                () -> {
                    population.setVisible(model.hasPopulation());
                    title.setText(model.title());
                    summary.setText(model.summary());
                    price.setText(model.price());
                    reference.setText(model.reference());
                    warning.setText(model.warning());
                },
                model.inputs());
        // After the card, whose height decides the chart's.
        Refresh.inTurn(this, () -> chart.show(model.plot(), model.palette(), model.hint()), model.inputs());
    }

    /** For the Plan menu. */
    public List<Command> commands() {
        return commands;
    }

    private static Command choice(
            FrontViewModel model, String text, Ikon icon, int key, Function<Front, JudgedPlan> choice) {
        return new Command(
                "choice-" + key, text, icon, "Shortcut+" + key, model.hasPlans(), () -> model.choose(choice));
    }

    private static PlotView chart(FrontViewModel model) {
        PlotView chart = new PlotView("Chart of plans by distance and fairness. The arrow keys move between plans.");
        chart.setId("front");
        chart.setFocusTraversable(true);
        chart.onMarks(model::detailsOf, model::pick);
        chart.setOnKeyPressed(event -> {
            KeyCode key = event.getCode();
            if (key.isArrowKey()) {
                model.step(key == KeyCode.LEFT || key == KeyCode.UP ? -1 : 1);
                event.consume();
            }
        });
        setVgrow(chart, Priority.ALWAYS);
        return chart;
    }
}
