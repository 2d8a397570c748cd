package evenroute.evaluation.internal.explain;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.internal.TransportRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Finds why a plan leaves a request out, by putting it in and asking the judge. For one thread. */
final class Explainer {
    /** The calls that may be driven in search of places, for all of a plan's requests together. */
    private static final int CALLS_A_PLAN = 30_000;

    /** The first requests are those that people read, so they get a fair effort however many follow. */
    private static final int MOST_READ = 20;

    /** Enough to find a remedy for a trip to one request alone. */
    private static final int LEAST_CALLS = 30;

    /** Each request is tried in one place at least, until thousands of long routes have been driven. */
    private static final int CALLS_OF_FIRST_TRIES = 150_000;

    /** The stops of changed days that may be judged whole. After that, a remedy rests on its changed route. */
    private static final int STOPS_OF_CHANGED_DAYS = 20_000;

    private final Judge judge;
    private final JudgedPlan plan;
    private final Hosts hosts;
    private final int longestRoute;
    private final Effort forChangedDays = new Effort(STOPS_OF_CHANGED_DAYS);
    private final Effort forFirstTries = new Effort(CALLS_OF_FIRST_TRIES);
    private int explained;

    Explainer(Judge judge, JudgedPlan plan) {
        this.judge = judge;
        this.plan = plan;
        hosts = new Hosts(judge, plan);
        longestRoute = hosts.longestRoute();
    }

    Reason explain(TransportRequest request) {
        int sharing = plan.unserved().size();
        int effort = Math.max(
                LEAST_CALLS, CALLS_A_PLAN / (explained++ < MOST_READ ? Math.min(sharing, MOST_READ) : sharing));
        return givenUp(request).or(() -> offRoad(request)).orElseGet(() -> byTrying(request, effort));
    }

    private Optional<Reason> givenUp(TransportRequest request) {
        return request.ids().stream().anyMatch(judge.commitments().goods()::isWithdrawn)
                ? Optional.of(Reason.of("A call has failed, and it is not tried again today."))
                : Optional.empty();
    }

    private Optional<Reason> offRoad(TransportRequest request) {
        Problem problem = judge.problem();
        if (!(problem.travel() instanceof TravelTable)) {
            return request.stops().stream()
                    .filter(Stop::lacksPosition)
                    .findFirst()
                    .map(stop -> Reason.of("It has no position. Give it one.").about(stop.id()));
        }
        return problem.roads()
                .flatMap(roads -> request.stops().stream()
                        .flatMap(stop ->
                                roads
                                        .whyOffRoad(stop.place())
                                        .map(why -> Reason.of(why).about(stop.id()))
                                        .stream())
                        .findFirst()
                        .or(() -> problem.depots().stream()
                                        .allMatch(depot -> depot.place().position() == null)
                                ? roads.whyUnplaced(problem.depots().get(0)).map(Reason::of)
                                : Optional.empty()));
    }

    private Reason byTrying(TransportRequest request, int effort) {
        List<Host> allowed = hosts.allowed(request);
        OptionalDouble fee = feeOf(request);
        Trials trials = Trials.of(
                request,
                allowed,
                fee.isPresent() ? Trials.Aim.CHEAPEST_PLACE : Trials.Aim.ANY_PLACE,
                new Effort(forFirstTries.spend(longestRoute) ? Math.max(effort, longestRoute) : 0));
        Obstacles obstacles = new Obstacles(judge.figures(), request, allowed, trials);
        if (trials.fit().isPresent()) {
            return Reason.of(obstacles.none(fee));
        }
        return withNoPlace(request, trials, obstacles, new Remedies(judge, hosts, request, effort, this::holds));
    }

    private Reason withNoPlace(TransportRequest request, Trials trials, Obstacles obstacles, Remedies remedies) {
        LoneTrips alone = new LoneTrips(judge, request, hosts.extra());
        Optional<String> pin = hosts.pinOf(request);
        boolean mayGoElsewhere = pin.isEmpty() && !hosts.servePartOf(request);
        List<Remedy> found = new ArrayList<>(remedies.after(trials.all()));
        if (alone.fit().isEmpty() && trials.closest().map(alone::failLike).orElse(true)) {
            return alone.whyNoneFits()
                    .with(found.isEmpty() && mayGoElsewhere ? remedies.withAnExtraVehicle(alone.trials()) : found);
        }
        Reason reason = Reason.of(obstacles.inTheRoutes());
        if (found.stream().anyMatch(remedy -> advancesGoods(remedy, request))) {
            reason = reason.after(
                    "Its goods are ready too late, at " + judge.figures().time(Retiming.readyOf(request)) + ".");
        }
        alone.fit().filter(unused -> mayGoElsewhere).map(Remedy::of).ifPresent(found::add);
        return (pin.isPresent()
                        ? reason.after(
                                (isOnBoard(request) ? "Its goods are on board vehicle " : "It is pinned to vehicle ")
                                        + pin.get() + ".")
                        : reason)
                .with(found);
    }

    private boolean isOnBoard(TransportRequest request) {
        return request.ids().stream()
                .anyMatch(stop -> judge.commitments().goods().carrierOf(stop).isPresent());
    }

    private static boolean advancesGoods(Remedy remedy, TransportRequest request) {
        return remedy.trial().route().stops().stream()
                .filter(stop -> request.ids().contains(stop.id()))
                .allMatch(stop -> stop.ready() < Retiming.readyOf(request));
    }

    /** Absent unless a courier may take all of it. */
    private OptionalDouble feeOf(TransportRequest request) {
        boolean isOptional =
                request.stops().stream().allMatch(stop -> stop.fee().isPresent())
                        && hosts.pinOf(request).isEmpty()
                        && !hosts.servePartOf(request);
        return isOptional
                ? OptionalDouble.of(request.stops().stream()
                        .mapToDouble(stop -> stop.fee().orElseThrow())
                        .sum())
                : OptionalDouble.empty();
    }

    private boolean holds(Remedy remedy) {
        return remedy.isOfTheFleet()
                && (!forChangedDays.spend(judge.problem().stops().size()) || remedy.holdsFor(plan));
    }
}
