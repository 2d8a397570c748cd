package evenroute.evaluation.internal.explain;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.moves.RouteCalls;
import evenroute.model.Vehicle;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A host's route with a request in it, as the judge finds it.
 *
 * @param broken the rules that it breaks, other than those that the host broke before and those that are waived
 * @param miss by how much it breaks them, as a share of the limits
 */
record Trial(
        Host host,
        RouteCalls calls,
        List<Concession> concessions,
        JudgedRoute route,
        List<Violation> broken,
        double miss) {

    /** Hardest to mend first. A vehicle that breaks one of these is no candidate at all. */
    static final List<Rule> BARS = List.of(Rule.SKILL, Rule.DEPOT, Rule.NO_WAY);

    static final Comparator<Trial> CLOSEST_FIRST = Comparator.comparing(Trial::isBarred)
            .thenComparingLong(trial ->
                    trial.broken.stream().map(Violation::rule).distinct().count())
            .thenComparingDouble(Trial::miss)
            .thenComparingDouble(Trial::extraCost)
            .thenComparingDouble(
                    trial -> trial.route.distance() - trial.host.now().distance());

    static Trial of(Host host, RouteCalls calls) {
        return driven(host, calls, host.concessions());
    }

    Trial granted(Concession concession) {
        return driven(
                host,
                concession.appliedTo(calls),
                Stream.concat(concessions.stream(), Stream.of(concession)).toList());
    }

    private static Trial driven(Host host, RouteCalls calls, List<Concession> concessions) {
        JudgedRoute route = calls.drive();
        List<Violation> broken = route.violations().stream()
                .filter(violation -> !host.now().violations().contains(violation))
                .filter(violation ->
                        concessions.stream().noneMatch(each -> each.waived().contains(violation.rule())))
                .toList();
        double miss = broken.stream()
                .mapToDouble(violation -> Limits.miss(violation, route))
                .sum();
        return new Trial(host, calls, concessions, route, broken, miss);
    }

    Vehicle vehicle() {
        return calls.vehicle();
    }

    boolean fits() {
        return broken.isEmpty();
    }

    boolean breaks(Rule rule) {
        return broken.stream().anyMatch(violation -> violation.rule() == rule);
    }

    boolean isBarred() {
        return !fits() && BARS.stream().anyMatch(this::breaks);
    }

    boolean isNewTrip() {
        return route.trips() > host.now().trips();
    }

    double extraCost() {
        return route.cost() - (host.now().visits().isEmpty() ? 0 : host.now().cost());
    }

    /** "a second trip", "a third trip" or "another trip". */
    String lastTrip() {
        return switch (route.trips()) {
            case 2 -> "a second trip";
            case 3 -> "a third trip";
            default -> "another trip";
        };
    }

    /** The judge's words for the first rules that it breaks. */
    String faults() {
        int shown = 2;
        return broken.stream().limit(shown).map(Violation::message).collect(Collectors.joining(" "))
                + (broken.size() > shown
                        ? " It breaks " + Figures.count(broken.size() - shown, "more rule") + "."
                        : "");
    }
}
