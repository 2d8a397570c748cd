package evenroute.ui.front;

import evenroute.evaluation.internal.fairness.Recommendation;
import evenroute.format.Wording;
import evenroute.model.internal.Keywords;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A card for each {@link FeaturedPlan}, which selects that plan. */
final class FeaturedPlansView extends HBox {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");

    FeaturedPlansView(FrontViewModel model) {
        getStyleClass().add("plan-choices");
        setMinHeight(USE_PREF_SIZE);
        Stream.of(FeaturedPlan.values()).forEach(choice -> getChildren().add(buttonOf(choice, model)));
    }

    private static Button buttonOf(FeaturedPlan choice, FrontViewModel model) {
        Label title = Controls.styled(new Label(), "choice-title");
        Label total = Controls.styled(new Label(), "choice-total");
        Label spread = Controls.styled(new Label(), "choice-spread");
        Label changes = Controls.styled(new Label(), "choice-changes");
        Controls.showWhile(changes, changes.textProperty().isNotEmpty());
        Button button = Controls.styled(new Button("", new VBox(title, total, spread, changes)), "plan-choice");
        button.setId("choose-" + Keywords.of(choice));
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setPrefWidth(0);
        button.setMinWidth(0);
        button.setMaxWidth(Double.MAX_VALUE);
        setHgrow(button, Priority.ALWAYS);
        button.disableProperty().bind(model.hasPlans().map(has -> !has));
        button.setOnAction(event -> model.choose(choice::of));
        button.managedProperty().bind(button.visibleProperty());
        Controls.explained(button, meaningOf(choice, false));
        ThrottledRefresh.when(
                button,
                () -> {
                    FeaturedPlan.Card card = model.cardOf(choice);
                    title.setText(card.title());
                    total.setText(card.total());
                    spread.setText(card.spread());
                    changes.setText(card.changes());
                    button.setVisible(choice != FeaturedPlan.FEWEST_CHANGES || model.isUnderWay());
                    button.pseudoClassStateChanged(NARROW, model.isUnderWay());
                    button.getTooltip().setText(Wording.lines(card.inWords(), meaningOf(choice, model.isUnderWay())));
                    button.setAccessibleText(card.title() + " plan, " + card.total() + ", " + card.spread()
                            + (card.changes().isEmpty() ? "" : ", " + card.changes()));
                    button.pseudoClassStateChanged(CHOSEN, card.isSelected());
                },
                model.inputs());
        return button;
    }

    private static String meaningOf(FeaturedPlan choice, boolean isUnderWay) {
        return switch (choice) {
            case FEWEST_CHANGES -> "The plan that tells the drivers the least.";
            case LEAST -> "The best plan found, leaving fairness aside.";
            case RECOMMENDED ->
                isUnderWay ? "Each of its changes saves enough to be worth a call to a driver." : Recommendation.RULE;
            case FAIREST -> "The most even plan that somebody gains by.";
        };
    }
}
