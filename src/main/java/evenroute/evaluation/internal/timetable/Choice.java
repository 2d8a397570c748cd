package evenroute.evaluation.internal.timetable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call or a break of a timetable, before its time is settled.
 *
 * @param notBefore the opening of the window that was chosen for it
 * @param isOverdue whether a limit on work is passed here whatever the timetable does
 * @param mostAhead for a break: no more of its leg is left when it starts
 * @param leastAhead for a break: so much of the leg must be left, for a limit on driving
 */
record Choice(
        @Nullable Choice previous,
        boolean isBreak,
        double notBefore,
        double minutes,
        boolean isOverdue,
        double mostAhead,
        double leastAhead) {

    /** From the first to this one. */
    List<Choice> inOrder() {
        List<Choice> choices = new ArrayList<>();
        for (Choice choice = this; choice != null; choice = choice.previous) {
            choices.add(choice);
        }
        Collections.reverse(choices);
        return choices;
    }
}
