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

    FeaturedPlansView(FrontViewModel model) {
        getStyleClass().add("plan-choices");
        setMinHeight(USE_PREF_SIZE);
        Stream.of(FeaturedPlan.values()).forEach(choice -> getChildren().add(buttonOf(choice, model)));
    }

    private static Button buttonOf(FeaturedPlan choice, FrontViewModel model) {
        Label title = Controls.styled(new Label(), "choice-title");
        Label total = Controls.styled(new Label(), "choice-total");
        Label spread = Controls.styled(new Label(), "choice-spread");
        Button button = Controls.styled(new Button("", new VBox(title, total, spread)), "plan-choice");
        button.setId("choose-" + Keywords.of(choice));
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setPrefWidth(0);
        button.setMinWidth(0);
        button.setMaxWidth(Double.MAX_VALUE);
        setHgrow(button, Priority.ALWAYS);
        button.disableProperty().bind(model.hasPlans().map(has -> !has));
        button.setOnAction(event -> model.choose(choice::of));
        Controls.explained(button, meaningOf(choice));
        ThrottledRefresh.when(
                button,
                () -> {
                    FeaturedPlan.Card card = model.cardOf(choice);
                    title.setText(card.title());
                    total.setText(card.total());
                    spread.setText(card.spread());
                    button.getTooltip().setText(Wording.lines(card.inWords(), meaningOf(choice)));
                    button.setAccessibleText(card.title() + " plan, " + card.total() + ", " + card.spread());
                    button.pseudoClassStateChanged(CHOSEN, card.isSelected());
                },
                model.inputs());
        return button;
    }

    private static String meaningOf(FeaturedPlan choice) {
        return switch (choice) {
            case LEAST -> "The best plan found, leaving fairness aside.";
            case RECOMMENDED -> Recommendation.RULE;
            case FAIREST -> "The most even plan that somebody gains by.";
        };
    }
}
