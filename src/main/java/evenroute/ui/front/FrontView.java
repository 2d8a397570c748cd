package evenroute.ui.front;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.PlotView;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Three plans to choose among, over the chart of all of them and the selected one's price. */
public final class FrontView extends VBox {
    private final List<Command> commands;

    /** The button that shortlists the selected plan goes in the header. */
    public FrontView(FrontViewModel model, Node shortlist, Runnable showNotices) {
        Command previous = new Command(
                "previous-plan", "Previous plan", Feather.CHEVRON_LEFT, "Shortcut+Comma", () -> model.step(-1));
        Command next =
                new Command("next-plan", "Next plan", Feather.CHEVRON_RIGHT, "Shortcut+Period", () -> model.step(1));
        Command recommended = choice(model, "Recommended plan", Feather.STAR, 1, Front::recommended);
        commands = List.of(
                recommended,
                choice(model, "Shortest, cheapest or quickest plan", Feather.MINIMIZE_2, 2, Front::first),
                choice(model, "Fairest plan", Feather.USERS, 3, Front::fairestWorthHaving),
                choice(model, "Fewest vehicles", Feather.TRUCK, 4, Front::fewest),
                previous,
                next);

        CheckBox population =
                Controls.explained(new CheckBox("Population"), "Show the present generation as faint points.");
        population.setId("population");
        population.selectedProperty().bindBidirectional(model.showPopulation());
        CheckBox zoomOut = Controls.explained(
                new CheckBox("Zoom out"),
                "Also show the plans that level down: they look fairer, but only give somebody more to do.");
        zoomOut.setId("zoom-out-front");
        zoomOut.setMinWidth(USE_PREF_SIZE);
        zoomOut.selectedProperty().bindBidirectional(model.zoomedOut());
        PlotView chart = chart(model);
        PlanCardView card = new PlanCardView(showNotices);
        Label invitation = Controls.styled(new Label("Drag a box to search"), "quiet");
        invitation.setMinWidth(0);
        Button clearBox =
                new Command("clear-box", "Clear box", Feather.X, "", model::clearBox).button(Styles.FLAT, "tool");
        HBox header = Controls.header(
                "Plans",
                invitation,
                clearBox,
                new Spacer(),
                population,
                zoomOut,
                new AxesMenu(model.axes()),
                new HBox(2, shortlist, previous.iconButton(), next.iconButton()));
        Stream.of(invitation, clearBox, population, zoomOut)
                .forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        getChildren().addAll(header, new FeaturedPlansView(model), chart, card);
        setMinSize(372, 200);
        ThrottledRefresh.inTurn(
                this,
                () -> {
                    population.setVisible(model.hasPopulation());
                    zoomOut.setVisible(model.hasPlansThatLevelDown());
                    clearBox.setVisible(!model.box().isEmpty());
                    clearBox.getTooltip().setText("The search looks from " + model.box() + ".");
                    invitation.setVisible(model.hasPlans().getValue()
                            && !clearBox.isVisible()
                            && !population.isVisible()
                            && !zoomOut.isVisible());
                    card.show(model.card());
                },
                model.inputs());
        // After the card, whose height decides the chart's.
        ThrottledRefresh.inTurn(
                this,
                () -> chart.show(model.plot(), model.palette(), model.card().hint()),
                model.inputs());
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
        PlotView chart =
                new PlotView("Chart of plans. The arrow keys move between them, and the Study tab lists them.");
        chart.setId("front");
        chart.setFocusTraversable(true);
        chart.onMarks(model::detailsOf, model::pick);
        chart.onBox(model::searchIn);
        chart.setOnScroll(event -> {
            if (event.getDeltaY() != 0) {
                model.zoomedOut().set(event.getDeltaY() < 0);
            }
        });
        chart.setOnKeyPressed(event -> {
            KeyCode key = event.getCode();
            if (key.isArrowKey()) {
                model.step(key == KeyCode.LEFT || key == KeyCode.UP ? -1 : 1);
                event.consume();
            } else if (key == KeyCode.ESCAPE) {
                model.clearBox();
            }
        });
        setVgrow(chart, Priority.ALWAYS);
        return chart;
    }
}
