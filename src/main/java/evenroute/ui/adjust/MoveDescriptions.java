package evenroute.ui.adjust;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.Roster;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.internal.TransportRequest;
import evenroute.ui.state.Descriptions;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says where a move puts a stop, what that costs, and what it breaks. */
record MoveDescriptions(Figures figures, Goal goal, Optional<Judge> judge) {
    private static final int MOST_RULES = 3;

    static MoveDescriptions of(SharedState state) {
        return new MoveDescriptions(
                state.figures(), state.goal(), state.open().getValue().map(OpenProblem::judge));
    }

    /** "stop 17", "the visit of stops 17, 18", or "the shipment from 4 to 9". */
    String subject(String stop) {
        return requestOf(stop)
                .filter(request -> request.stops().size() > 1)
                .map(request -> request.isVisit()
                        ? "the visit of stops " + String.join(", ", request.ids())
                        : "the shipment from " + String.join(" to ", request.ids()))
                .orElse("stop " + stop);
    }

    /** "Vehicle 2, after 17". */
    String place(JudgedMove judged) {
        return judged.route()
                .map(route -> Roster.labelOf(route.vehicle()) + ", " + position(judged))
                .orElse(goesByCourier(judged.move().stop()) ? "By courier" : "Not planned");
    }

    /** Whether a courier takes the stop if it is on no route. */
    boolean goesByCourier(String id) {
        return judge.flatMap(known -> known.stop(id)
                        .filter(stop ->
                                goal.leavesToCourier(stop, known.problem().pins())))
                .isPresent();
    }

    /** "after 17", "first", "first on trip 2", "new trip 2" or "alone"; for a shipment whose ends are apart, "4 first, 9 after 17". */
    String position(JudgedMove judged) {
        Optional<Route> route = judged.route().map(JudgedRoute::route);
        List<String> stops = judged.stops();
        if (route.isEmpty() || stops.containsAll(route.get().stops())) {
            return "alone";
        }
        List<String> calls = route.get().calls();
        int first = stops.stream().mapToInt(calls::indexOf).min().orElse(0);
        if (judged.move().newTrip().isPresent()) {
            return "new trip " + tripAt(first, route.get());
        }
        boolean areApart = requestOf(judged.move().stop())
                        .flatMap(TransportRequest::shipment)
                        .isPresent()
                && calls.indexOf(stops.get(1)) != first + 1;
        return areApart
                ? stops.stream()
                        .map(end -> end + " " + positionAt(calls.indexOf(end), route.get()))
                        .collect(Collectors.joining(", "))
                : positionAt(first, route.get());
    }

    private static String positionAt(int call, Route route) {
        if (call == 0) {
            return "first";
        }
        String before = route.calls().get(call - 1);
        return route.stops().contains(before) ? "after " + before : "first on trip " + tripAt(call, route);
    }

    private static long tripAt(int call, Route route) {
        return 1
                + route.calls().subList(0, call).stream()
                        .filter(id -> !route.stops().contains(id))
                        .count();
    }

    private Optional<TransportRequest> requestOf(String stop) {
        return judge.flatMap(known -> known.stop(stop).map(known.requests()::of));
    }

    /** The change in distance, cost or time. */
    String extra(JudgedMove judged, Objective total) {
        return signed(judged.extra(total), size -> figures.total(size, total));
    }

    /** What is minimised comes first. Money is there whenever the day has costs. */
    private Stream<Objective> totals() {
        boolean hasCosts = judge.filter(known -> known.problem().hasCosts()).isPresent();
        return Stream.of(goal.minimised(), hasCosts ? Objective.COST : Objective.DISTANCE, Objective.DISTANCE)
                .distinct();
    }

    /** Money in no named currency would be a bare number. */
    private String labelOf(Objective total) {
        return total == Objective.COST && figures.currency().isEmpty() ? "cost " : "";
    }

    String imbalance(JudgedMove judged) {
        return signed(judged.extraImbalance(goal.balance()), size -> figures.balance(size, goal.balance()));
    }

    /** "+€3.10 · +1.2 km · time gap −4 min, to 15 min". */
    String cost(JudgedMove judged) {
        Balance balance = goal.balance();
        int vehicles = judged.after().vehicles() - judged.before().vehicles();
        return totals().map(total -> labelOf(total) + extra(judged, total) + " · ")
                        .collect(Collectors.joining()) + Wording.of(balance)
                + " " + imbalance(judged) + ", to "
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
        return report("Moved " + subject(judged.move().stop()) + " · " + place(judged), judged);
    }

    String report(String deed, JudgedMove judged) {
        int broken = judged.after().violations().size();
        return deed + " · " + cost(judged) + (broken == 0 ? "" : " · the plan breaks " + Figures.count(broken, "rule"));
    }

    private static String signed(double change, Function<Double, String> size) {
        return Math.abs(change) <= Precision.EPSILON
                ? "±" + size.apply(0.0)
                : (change < 0 ? "−" : "+") + size.apply(Math.abs(change));
    }
}
