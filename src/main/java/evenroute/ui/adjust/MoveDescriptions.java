package evenroute.ui.adjust;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.ui.state.Descriptions;
import evenroute.ui.state.work.SharedState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Says where a move puts a stop, what that costs, and what it breaks. */
record MoveDescriptions(Figures figures, Goal goal) {
    private static final int MOST_RULES = 3;

    static MoveDescriptions of(SharedState state) {
        return new MoveDescriptions(state.figures(), state.goal());
    }

    /** "Vehicle 2, after 17". */
    String place(JudgedMove judged) {
        return judged.route()
                .map(route -> "Vehicle " + route.vehicle().id() + ", " + position(judged))
                .orElse("Unserved");
    }

    /** "after 17", "first", or "alone". */
    String position(JudgedMove judged) {
        List<Stop> stops = judged.route().map(JudgedRoute::stops).orElse(List.of());
        int position = Math.min(judged.move().position(), stops.size() - 1);
        return stops.size() <= 1
                ? "alone"
                : position == 0 ? "first" : "after " + stops.get(position - 1).id();
    }

    String distance(JudgedMove judged) {
        return signed(judged.extraDistance(), figures::distance);
    }

    String imbalance(JudgedMove judged) {
        return signed(judged.extraImbalance(goal.balance()), size -> figures.balance(size, goal.balance()));
    }

    /** "+1.2 km · time gap −4 min, to 15 min". */
    String cost(JudgedMove judged) {
        Balance balance = goal.balance();
        int vehicles = judged.after().vehicles() - judged.before().vehicles();
        return distance(judged) + " · " + Wording.of(balance) + " " + imbalance(judged) + ", to "
                + figures.balance(judged.after().balance(balance), balance)
                + (vehicles == 0 ? "" : vehicles > 0 ? " · one more vehicle" : " · one vehicle fewer");
    }

    /** "window, capacity"; empty if it breaks nothing. */
    String kindsOfFault(JudgedMove judged) {
        String rules = judged.broken().stream()
                .map(broken -> Wording.of(broken.rule()))
                .distinct()
                .collect(Collectors.joining(", "));
        return rules.isEmpty() && !faults(judged).isEmpty() ? "tolerance" : rules;
    }

    /** A line for each rule that would break and each tolerance that would be lost; empty if there is none. */
    String faults(JudgedMove judged) {
        List<Violation> broken = judged.broken();
        List<String> lines = new ArrayList<>();
        broken.stream().limit(MOST_RULES).forEach(rule -> lines.add(rule.message()));
        if (broken.size() > MOST_RULES) {
            lines.add("And " + Figures.count(broken.size() - MOST_RULES, "more broken rule") + ".");
        }
        Map<Resource, Double> met = new HashMap<>(goal.tolerances());
        judged.before().missedTolerances(goal).forEach(met::remove);
        lines.addAll(new Descriptions(figures).missedTolerances(judged.after(), goal.withTolerances(met)));
        return String.join("\n", lines);
    }

    /** For the status bar, once the move is made. */
    String report(JudgedMove judged) {
        int broken = judged.after().violations().size();
        return "Moved stop " + judged.move().stop() + " · " + place(judged) + " · " + cost(judged)
                + (broken == 0 ? "" : " · the plan breaks " + Figures.count(broken, "rule"));
    }

    private static String signed(double change, Function<Double, String> size) {
        return Math.abs(change) <= Precision.EPSILON
                ? "±" + size.apply(0.0)
                : (change < 0 ? "−" : "+") + size.apply(Math.abs(change));
    }
}
