package evenroute.evaluation.internal.fairness;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.moves.RouteCalls;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.internal.TransportRequest;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Tries a busy route's stops on another vehicle, one at a time, to see which rule is in the way. */
final class Handover {
    /** Enough to tell, and few enough to judge while the window waits. */
    private static final int MOST_STOPS_TRIED = 12;

    private static final int MOST_CALLS = 80;

    private final Judge judge;
    private final JudgedRoute from;
    private final RouteCalls to;

    Handover(Judge judge, JudgedRoute from, Vehicle vehicle, Optional<JudgedRoute> itsRoute) {
        this.judge = judge;
        this.from = from;
        to = itsRoute.map(route -> RouteCalls.of(judge, route)).orElseGet(() -> RouteCalls.idle(judge, vehicle));
    }

    /** In words, the rule that keeps most of the stops where they are, if one does. */
    Optional<String> obstacle() {
        List<Stop> stops = from.stops();
        int tried = to.size() > MOST_CALLS ? 0 : Math.min(MOST_STOPS_TRIED, stops.size());
        Map<Violation.Rule, Integer> tally = new EnumMap<>(Violation.Rule.class);
        for (int i = 0; i < tried; i++) {
            ruleAgainst(stops.get(i * stops.size() / tried)).ifPresent(rule -> tally.merge(rule, 1, Integer::sum));
        }
        return tally.entrySet().stream()
                .filter(rule -> 2 * rule.getValue() > tried)
                .findFirst()
                .flatMap(rule -> wordsFor(rule.getKey()));
    }

    /** In the place where the stop breaks the fewest. */
    private Optional<Violation.Rule> ruleAgainst(Stop stop) {
        TransportRequest request = judge.requests().of(stop);
        Stream<RouteCalls> onItsTrips = to.openGaps(request).mapToObj(gap -> to.with(gap, request.stops()));
        Stream<RouteCalls> onANewTrip = to.vehicle().reloadDepots().stream()
                .map(depot -> to.withNewTrip(to.size(), request.stops(), depot).withoutEmptyTrips());
        return Stream.concat(onANewTrip, onItsTrips)
                .map(calls -> calls.drive().violations())
                .min(Comparator.comparingInt(List::size))
                .flatMap(broken -> broken.stream().map(Violation::rule).min(Comparator.naturalOrder()));
    }

    private Optional<String> wordsFor(Violation.Rule rule) {
        String busy = Figures.nameOf(from.vehicle());
        String light = Figures.nameOf(to.vehicle()) + ", with least to do, ";
        return Optional.ofNullable(
                switch (rule) {
                    case CAPACITY -> light + "has no room for most of " + busy + "'s orders";
                    case SKILL -> light + "lacks the skills for most of " + busy + "'s orders";
                    case WINDOW -> light + "cannot fit in most of " + busy + "'s stops and keep the delivery hours";
                    case SHIFT, DURATION, BREAK -> light + "has no time left for most of " + busy + "'s stops";
                    case DISTANCE -> light + "may not drive much further";
                    case STOPS -> light + "may make no more stops";
                    case DEPOT -> light + "does not load where most of " + busy + "'s goods are";
                    case PIN, LOCK -> "most of " + busy + "'s stops are held in place by pins or locks";
                    default -> null;
                });
    }
}
