package evenroute.ui;

import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.GreatCircles;
import evenroute.model.Problem;
import evenroute.model.StraightLines;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Controls;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Says which day is open: its date or else its name, over its size and how its legs are measured. */
final class DayLabel extends VBox {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    DayLabel(SharedState state) {
        Label title = Controls.styled(new Label(), "day-title");
        Label caption = Controls.styled(new Label(), "quiet", "day-caption");
        title.textProperty()
                .bind(state.open()
                        .map(open -> open.map(day -> titleOf(day.problem())).orElse("")));
        caption.textProperty()
                .bind(state.open()
                        .map(open -> open.map(day -> captionOf(day.problem())).orElse("")));
        getChildren().addAll(title, caption);
        getStyleClass().add("day-label");
    }

    private static String titleOf(Problem problem) {
        LocalDate date = problem.units().date();
        return date == null ? problem.name() : DAY.format(date);
    }

    /** "81 orders · exact legs". */
    private static String captionOf(Problem problem) {
        return Wording.joined(Figures.count(problem.stops().size(), "order"), legsOf(problem));
    }

    private static String legsOf(Problem problem) {
        if (problem.travel() instanceof StraightLines lines && !problem.units().metric()) {
            return Wording.of(lines.rounding());
        }
        if (problem.travel() instanceof GreatCircles || problem.travel() instanceof StraightLines) {
            return "straight lines";
        }
        return problem.roads().isPresent() ? "on roads" : "";
    }
}
