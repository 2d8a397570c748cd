package evenroute.evaluation.internal.explain;

import evenroute.evaluation.Violation;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Stop;
import evenroute.model.internal.TransportRequest;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Says what keeps a request out of a plan's routes as they stand. It speaks of all places only if all were tried. */
record Obstacles(Figures figures, TransportRequest request, List<Host> hosts, Trials trials) {
    /** Follows "Every vehicle that could take it". */
    private static Optional<String> phraseFor(Rule rule) {
        return Optional.ofNullable(
                switch (rule) {
                    case CAPACITY -> "would be overloaded";
                    case STOPS -> "would make too many stops";
                    case WINDOW -> "would miss a window";
                    case BREAK -> "would miss a break";
                    case SHIFT -> "would finish too late";
                    case DURATION -> "would be out too long";
                    case DISTANCE -> "would drive too far";
                    default -> null;
                });
    }

    /** For a request that fits. */
    String none(OptionalDouble fee) {
        Trial best = trials.fit().orElseThrow();
        String vehicle = "vehicle " + best.vehicle().id();
        double extra = Math.max(0, best.extraCost());
        if (fee.isPresent() && Precision.exceeds(extra, fee.getAsDouble())) {
            return "A courier is cheaper by " + figures.money(extra - fee.getAsDouble()) + ": the best place"
                    + (trials.areAllPlaces() ? "" : " found") + ", on " + vehicle + ", adds " + figures.money(extra)
                    + ".";
        }
        return "It is on no route, though " + vehicle + " could take it"
                + (best.isNewTrip() ? " on " + best.lastTrip() : "")
                + (fee.isPresent()
                        ? ", for " + figures.money(extra) + " against a courier's " + figures.money(fee.getAsDouble())
                        : "")
                + ".";
    }

    String inTheRoutes() {
        if (hosts.isEmpty()) {
            return "Every vehicle that could take it has its whole route locked, or is barred by a pin.";
        }
        return tooFull()
                .map(full -> full
                        + trials.all().stream()
                                .filter(Trial::isNewTrip)
                                .findFirst()
                                .map(trip -> " With " + trip.lastTrip() + " for it: " + trip.faults())
                                .orElse(""))
                .or(() -> trials.closest().map(closest -> verdict(closest) + " At the closest: " + closest.faults()))
                .orElse("So many stops are unserved that it was not tried in the routes.");
    }

    private String verdict(Trial closest) {
        if (!trials.areAllPlaces()) {
            return "No place for it was found in the routes as they stand.";
        }
        List<Trial> candidates =
                trials.all().stream().filter(trial -> !trial.breaks(Rule.SKILL)).toList();
        return closest.broken().stream()
                .map(Violation::rule)
                .filter(rule -> !candidates.isEmpty() && candidates.stream().allMatch(trial -> trial.breaks(rule)))
                .flatMap(rule -> phraseFor(rule).stream())
                .findFirst()
                .map(phrase -> "Every vehicle that could take it " + phrase + ".")
                .orElse("It fits nowhere in the routes as they stand.");
    }

    /** The loads that the trips leave with show this of all places at once, tried or not. */
    private Optional<String> tooFull() {
        for (int kind = 0; kind < figures.units().loads().size(); kind++) {
            double needed = 0;
            double most = 0;
            for (Stop stop : request.stops()) {
                needed += stop.demand(kind);
            }
            for (Host host : hosts) {
                most = Math.max(most, host.headroom().space(kind));
            }
            if (request.shipment().isEmpty() && Precision.exceeds(needed, most)) {
                return Optional.of("Every vehicle that could take it is too full: it needs "
                        + figures.load(needed, kind) + ", and the most space left is " + figures.load(most, kind)
                        + ".");
            }
        }
        return Optional.empty();
    }
}
