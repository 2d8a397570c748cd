package evenroute.cli;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.CourierStops;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Lists the stops that are on no route. */
final class StopsLeft {
    private static final int MOST_LISTED = 20;

    private StopsLeft() {}

    /** A paragraph on those that are left for their fee. */
    static List<String> toCourier(Judge judge, JudgedPlan plan, Goal goal) {
        Figures figures = judge.figures();
        CourierStops courier = CourierStops.of(plan, goal);
        if (courier.isEmpty()) {
            return List.of();
        }
        if (courier.count() == 1) {
            return List.of("Stop " + nameOf(courier.stops().get(0)) + " is left to a courier, for a fee of "
                    + figures.money(courier.fees()) + ". "
                    + UnservedReasons.of(judge, plan).get(courier.stops().get(0).id()));
        }
        String first = courier.stops().stream()
                .limit(MOST_LISTED)
                .map(stop -> nameOf(stop) + " for " + figures.money(stop.fee().orElseThrow()))
                .collect(Collectors.joining(", "));
        String rest = courier.count() > MOST_LISTED ? ". " + more(courier.count() - MOST_LISTED) : ".";
        return Terminal.wrapped(
                courier.count() + " stops are left to a courier, for fees of " + figures.money(courier.fees()) + ": "
                        + first + rest,
                "",
                "  ");
    }

    /** The first that are a shortfall, and every one whose address is still open, each with its reason. */
    static List<String> unserved(Judge judge, JudgedPlan plan, Goal goal) {
        List<Stop> missed = plan.missed(goal);
        if (missed.isEmpty()) {
            return List.of();
        }
        Map<String, String> reasons = UnservedReasons.of(judge, plan);
        List<String> lines = new ArrayList<>();
        boolean onRoads = judge.problem().roads().isPresent();
        for (Stop stop : missed) {
            if (lines.size() < MOST_LISTED || (onRoads && stop.place().position() == null)) {
                lines.add("Stop " + nameOf(stop) + " is unserved. " + reasons.get(stop.id()));
            }
        }
        if (missed.size() > lines.size()) {
            lines.add(more(missed.size() - lines.size()));
        }
        int withFee =
                missed.size() - plan.missed(goal.minimising(Objective.COST)).size();
        if (withFee > 0) {
            lines.add(
                    "With --objectives cost, a stop that has a fee is left to a courier, and is no shortfall. That holds for "
                            + withFee + " of these.");
        }
        return lines;
    }

    private static String more(int count) {
        return "And " + count + " more. The schedule (--csv) lists them all.";
    }

    private static String nameOf(Stop stop) {
        return stop.id()
                + (stop.place().name().isEmpty() ? "" : " (" + stop.place().name() + ")");
    }
}
