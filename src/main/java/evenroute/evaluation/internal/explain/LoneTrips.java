package evenroute.evaluation.internal.explain;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.Visit;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Window;
import evenroute.model.internal.TransportRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sends a vehicle of each kind to one request with nothing else to do, and says why none can serve it. */
final class LoneTrips {
    /** A trip that fails for a later one of these has come further. */
    private static final List<Rule> GRAVEST_FIRST =
            List.of(Rule.SKILL, Rule.DEPOT, Rule.CAPACITY, Rule.NO_WAY, Rule.WINDOW);

    private final Problem problem;
    private final Figures figures;
    private final TransportRequest request;

    /** The one that fits, or else all, closest first. */
    private final List<Trial> trials = new ArrayList<>();

    LoneTrips(Judge judge, TransportRequest request, List<Host> kinds) {
        this.problem = judge.problem();
        this.figures = judge.figures();
        this.request = request;
        for (Host kind : kinds) {
            Insertions.rowsOf(request)
                    .forEach(row -> trials.add(Trial.of(kind, kind.calls().with(0, row))));
            if (trials.stream().anyMatch(Trial::fits)) {
                break;
            }
        }
        trials.sort(Comparator.comparingInt(LoneTrips::hurdlesPassed).reversed().thenComparing(Trial.CLOSEST_FIRST));
    }

    private static int hurdlesPassed(Trial trip) {
        return (int)
                GRAVEST_FIRST.stream().takeWhile(rule -> !trip.breaks(rule)).count();
    }

    List<Trial> trials() {
        return trials;
    }

    Optional<Trial> fit() {
        return trials.stream().findFirst().filter(Trial::fits);
    }

    /** False where a route gets round what stops a lone trip: it passes by another way, or reloads at the goods. */
    boolean failLike(Trial inARoute) {
        return Stream.of(Rule.NO_WAY, Rule.DEPOT)
                .noneMatch(rule -> !trials.isEmpty() && trials.get(0).breaks(rule) && !inARoute.isBarred());
    }

    Reason whyNoneFits() {
        if (trials.isEmpty()) {
            return Reason.of("The fleet has no vehicle.").advising("Add one.");
        }
        Trial closest = trials.get(0);
        int passed = hurdlesPassed(closest);
        if (passed == GRAVEST_FIRST.size()) {
            return Reason.of(heldGoods(closest) + "Even a trip to it alone breaks a rule. " + closest.faults());
        }
        List<Trial> asFar =
                trials.stream().filter(trip -> hurdlesPassed(trip) == passed).toList();
        Violation broken = closest.broken().stream()
                .filter(violation -> violation.rule() == GRAVEST_FIRST.get(passed))
                .findFirst()
                .orElseThrow();
        return switch (broken.rule()) {
            case SKILL -> missingSkill().about(broken.stop());
            case DEPOT -> wrongDepot(Limits.visitAt(broken, closest.route()).stop());
            case CAPACITY -> tooLarge(asFar);
            case NO_WAY -> noWay(broken, closest);
            default -> tooLate(broken, asFar);
        };
    }

    static Set<String> skillsOf(TransportRequest request) {
        Set<String> skills = new TreeSet<>();
        request.stops().forEach(stop -> skills.addAll(stop.skills()));
        return skills;
    }

    /** "the skill "cold"", or "the skills "cold" and "crane"". */
    static String skills(Collection<String> skills) {
        return (skills.size() == 1 ? "the skill " : "the skills ") + quoted(skills);
    }

    private static String quoted(Collection<String> skills) {
        return skills.stream().map(skill -> "\"" + skill + "\"").collect(Collectors.joining(" and "));
    }

    private Reason missingSkill() {
        List<String> unknown = skillsOf(request).stream()
                .filter(skill -> trials.stream()
                        .noneMatch(trip -> trip.vehicle().skills().contains(skill)))
                .toList();
        return unknown.isEmpty()
                ? Reason.of("It needs " + skills(skillsOf(request)) + ", and no one vehicle has them all.")
                        .advising("Give them to one vehicle.")
                : Reason.of("It needs " + skills(unknown) + ", which no vehicle has.")
                        .advising(unknown.size() == 1 ? "Give a vehicle that skill." : "Give a vehicle those skills.");
    }

    private Reason wrongDepot(Stop stop) {
        return Reason.of("Its goods are at " + Figures.depot(stop.depot())
                        + ", and no vehicle that could take it starts there.")
                .about(stop.id())
                .advising("Start a vehicle there, or let one reload there.");
    }

    private Reason tooLarge(List<Trial> overloaded) {
        String vehicle = "vehicle";
        if (overloaded.size() < trials.size()) {
            vehicle += trials.stream().anyMatch(trip -> trip.breaks(Rule.DEPOT))
                    ? " that could take it"
                    : " with " + quoted(skillsOf(request));
        }
        String advice = "Split it, or add a larger vehicle.";
        JudgedRoute trip = overloaded.get(0).route();
        List<String> loads = new ArrayList<>();
        for (int kind = 0; kind < trip.load().size(); kind++) {
            double largest = 0;
            for (Trial each : overloaded) {
                largest = Math.max(largest, each.vehicle().capacity(kind));
            }
            double load = trip.peakLoad(kind);
            String what = request.shipment().isPresent()
                    ? "shipment"
                    : Precision.exceeds(load, trip.load().get(kind)) ? "collection" : "demand";
            loads.add(figures.load(load, kind));
            if (Precision.exceeds(load, largest)) {
                return Reason.of("Its " + what + " of " + figures.load(load, kind) + " is more than the largest "
                                + vehicle + " carries (" + figures.load(largest, kind) + ").")
                        .advising(advice);
            }
        }
        return Reason.of("No one " + vehicle + " carries all of its load (" + String.join(", ", loads) + ").")
                .advising(advice);
    }

    private Reason noWay(Violation broken, Trial trip) {
        return request.shipment().isPresent()
                ? Reason.of("Even a trip to it alone has no way through. " + broken.message())
                : Reason.of(NoWay.to(request.stops().get(0), trip.vehicle(), problem));
    }

    private Reason tooLate(Violation broken, List<Trial> late) {
        Trial earliest = late.stream()
                .min(Comparator.comparingDouble(
                        trip -> Limits.visitAt(broken, trip.route()).start()))
                .orElseThrow();
        Visit visit = Limits.visitAt(broken, earliest.route());
        Stop stop = visit.stop();
        List<Window> open = problem.windowsOf(stop);
        if (!Precision.exceeds(visit.start(), open.get(open.size() - 1).to())) {
            return Reason.of("Even a trip to it alone breaks a rule. " + earliest.faults());
        }
        boolean isFirst = earliest.route().stops().get(0).equals(stop);
        return Reason.of(heldGoods(earliest)
                        + (request.stops().size() > 1
                                ? "The window of stop " + stop.id()
                                : open.size() > 1 ? "Its last window" : "Its window")
                        + " closes at " + figures.time(stop.window().to())
                        + (problem.margin() > 0 ? ", less a margin of " + figures.duration(problem.margin()) : "")
                        + ", and a vehicle "
                        + (isFirst ? "that drives straight there arrives" : "with nothing else to do can start there")
                        + " at " + figures.time(visit.start()) + " at the earliest.")
                .about(stop.id())
                .advising("Widen the window.");
    }

    /** A sentence and a space, if the vehicle had to wait for them. */
    private String heldGoods(Trial trip) {
        double ready = Retiming.readyOf(request);
        return ready > trip.vehicle().shift().from()
                ? "Its goods are not ready until " + figures.time(ready) + ". "
                : "";
    }
}
