package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.internal.TimedActivity;
import evenroute.evaluation.internal.timetable.BreakRules;
import evenroute.evaluation.internal.timetable.Duty;
import evenroute.model.PastCall;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleProgress;
import evenroute.model.Window;
import evenroute.model.internal.TransportRequests;
import evenroute.model.internal.Whereabouts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the progress of a vehicle that has left into its {@link History}. */
final class PastDrive {
    private final Judge judge;
    private final Problem problem;
    private final Whereabouts goods;
    private final Vehicle vehicle;
    private final VehicleProgress progress;
    private final List<PastCall> calls;

    /** Its depot, the place of each call, and where it came back to, if it has. */
    private final List<Place> places = new ArrayList<>();

    private final List<Activity> activities = new ArrayList<>();
    private final List<Double> nothing;

    PastDrive(Judge judge, Vehicle vehicle, VehicleProgress progress) {
        this.judge = judge;
        this.problem = judge.problem();
        this.goods = judge.commitments().goods();
        this.vehicle = vehicle;
        this.progress = progress;
        calls = progress.calls();
        nothing = amounts(kind -> 0);
        places.add(judge.place(vehicle.start()));
        calls.forEach(call -> places.add(judge.place(goods.placeOf(call))));
    }

    History history(double now) {
        List<PastTimes.Leg> legs =
                IntStream.range(0, calls.size()).mapToObj(this::legTo).toList();
        double free = progress.breaks().stream()
                .mapToDouble(Window::to)
                .reduce(Math.max(now, progress.freeAt().orElse(now)), Math::max);
        double departure = progress.left().orElseGet(() -> likelyDeparture(legs.get(0), now));
        Place stand = places.get(calls.size());
        Optional<Place> home = Optional.ofNullable(vehicle.end())
                .filter(end -> progress.back().isPresent())
                .map(judge::place);
        Optional<Place> heading = home.or(() -> progress.heading().map(to -> judge.place(to.place())));
        double onward = heading.map(to -> Math.min(
                        drive(stand, to),
                        home.isPresent()
                                ? Double.POSITIVE_INFINITY
                                : progress.heading().orElseThrow().minutes()))
                .orElse(0.0);
        Duty duty = new Duty(new BreakRules(vehicle.breaks()), departure);

        activities.add(new TimedActivity(
                Activity.Type.START,
                Optional.of(places.get(0)),
                Optional.empty(),
                0,
                departure,
                departure,
                departure,
                nothing,
                goodsFrom(0),
                goodsFrom(0),
                0,
                0,
                true,
                List.of(),
                0));
        int call = 0;
        double sinceLastCall = 0;
        for (PastTimes.Step step : PastTimes.of(
                vehicle, progress, departure, legs, onward, progress.back().orElse(free), duty)) {
            sinceLastCall = step.isBreak() ? sinceLastCall + step.driving() : 0;
            if (step.isBreak()) {
                add(Activity.Type.BREAK, step, -1, nothing, nothing);
            } else {
                makeCall(call++, step);
            }
        }
        double driving =
                Math.max(0, Math.min(onward - sinceLastCall, progress.back().orElse(free) - last().end()));
        return new History(
                vehicle,
                progress,
                activities,
                stand,
                heading.map(to -> new VehicleProgress.Heading(to.id(), onward)),
                driving,
                free,
                duty,
                shipments());
    }

    private double likelyDeparture(PastTimes.Leg first, double now) {
        double inTime = first.start().orElse(first.windows().get(0).from()) - first.drive();
        return DoubleStream.concat(
                        calls.stream().flatMapToDouble(call -> call.start().stream()),
                        progress.breaks().stream().mapToDouble(Window::from))
                .reduce(
                        Math.min(
                                progress.back().orElse(now),
                                Math.max(vehicle.shift().from(), inTime)),
                        Math::min);
    }

    private PastTimes.Leg legTo(int number) {
        PastCall call = calls.get(number);
        double drive = drive(places.get(number), places.get(number + 1));
        if (stopOf(call).isEmpty()) {
            return new PastTimes.Leg(drive, RouteDrive.loadingTime(vehicle), List.of(Window.ALWAYS), call.start());
        }
        Stop stop = stopOf(call).orElseThrow();
        boolean isThere = number > 0
                && stopOf(calls.get(number - 1)).isPresent()
                && problem.areAtOnePosition(places.get(number), stop.place());
        return new PastTimes.Leg(drive, (isThere ? 0 : stop.setup()) + stop.service(), stop.windows(), call.start());
    }

    private Optional<Stop> stopOf(PastCall call) {
        return (call.kind() == PastCall.Kind.SERVED || call.kind() == PastCall.Kind.FAILED)
                ? judge.stop(call.id())
                : Optional.empty();
    }

    private double drive(Place from, Place to) {
        return RouteDrive.passable(problem.travelOf(vehicle).time(from, to)) * vehicle.slowdown();
    }

    private void makeCall(int number, PastTimes.Step step) {
        PastCall call = calls.get(number);
        TransportRequests requests = judge.requests();
        switch (call.kind()) {
            case SERVED -> {
                Stop stop = stopOf(call).orElseThrow();
                add(
                        Activity.Type.STOP,
                        step,
                        number,
                        amounts(kind -> stop.demand(kind) + Math.max(0, -requests.shipped(stop, kind))),
                        amounts(kind -> stop.pickup(kind) + Math.max(0, requests.shipped(stop, kind))));
            }
            case FAILED -> add(Activity.Type.FAILED, step, number, nothing, nothing);
            case FETCHED ->
                add(
                        Activity.Type.FETCH,
                        step,
                        number,
                        nothing,
                        amounts(kind -> stops(call.orders())
                                .mapToDouble(stop -> stop.demand(kind) + takenOver(stop, kind))
                                .sum()));
            case RELOADED ->
                add(
                        Activity.Type.RELOAD,
                        step,
                        number,
                        amounts(kind -> Math.max(0, last().onBoard().get(kind) - ridingBefore(number, kind))),
                        goodsFrom(number + 1));
        }
    }

    /** The load of a shipment for this stop that another vehicle collected. */
    private double takenOver(Stop stop, int kind) {
        return problem.shipments().stream()
                .filter(shipment -> shipment.delivery().equals(stop.id())
                        && goods.isDone(shipment.pickup())
                        && !progress.done().contains(shipment.pickup()))
                .mapToDouble(shipment -> shipment.load(kind))
                .sum();
    }

    private double ridingBefore(int number, int kind) {
        return calls.subList(0, number).stream()
                .mapToDouble(call -> call.kind() == PastCall.Kind.SERVED
                        ? judge.requests().shipped(stopOf(call).orElseThrow(), kind)
                        : stops(call.orders())
                                .mapToDouble(stop -> takenOver(stop, kind))
                                .sum())
                .sum();
    }

    /** What it has brought to the stops of that trip, and on its last trip what it still has or had to give up. */
    private List<Double> goodsFrom(int first) {
        List<PastCall> trip = calls.subList(first, calls.size()).stream()
                .takeWhile(call -> call.kind() != PastCall.Kind.RELOADED)
                .toList();
        Set<String> loaded = new LinkedHashSet<>();
        trip.forEach(call -> stopOf(call).ifPresent(stop -> loaded.add(stop.id())));
        if (first + trip.size() == calls.size()) {
            loaded.addAll(progress.onBoard());
            problem.progress().orElseThrow().vehicles().stream()
                    .flatMap(other -> other.calls().stream())
                    .filter(call ->
                            call.kind() == PastCall.Kind.FETCHED && call.id().equals(vehicle.id()))
                    .forEach(fetch -> loaded.addAll(fetch.orders()));
        }
        trip.forEach(call -> call.orders().forEach(loaded::remove));
        return amounts(
                kind -> stops(loaded).mapToDouble(stop -> stop.demand(kind)).sum());
    }

    /** The loads of the half-done shipments that it has. */
    private List<Double> shipments() {
        return amounts(kind -> problem.shipments().stream()
                .filter(shipment -> goods.shipmentOn(shipment.delivery()).equals(Optional.of(vehicle.id())))
                .mapToDouble(shipment -> shipment.load(kind))
                .sum());
    }

    private Stream<Stop> stops(Collection<String> ids) {
        return ids.stream().flatMap(id -> judge.stop(id).stream());
    }

    /** The number is that of the call, and negative for a break. */
    private void add(Activity.Type type, PastTimes.Step step, int number, List<Double> unloaded, List<Double> loaded) {
        Activity last = last();
        double leg = number < 0
                ? 0
                : RouteDrive.passable(problem.travelOf(vehicle).distance(places.get(number), places.get(number + 1)));
        activities.add(new TimedActivity(
                type,
                number < 0 ? Optional.empty() : Optional.of(places.get(number + 1)),
                type == Activity.Type.STOP ? stopOf(calls.get(number)) : Optional.empty(),
                step.driving(),
                Math.min(step.start(), last.end() + step.driving()),
                step.start(),
                step.end(),
                unloaded,
                loaded,
                RouteDrive.onBoardAfter(last, unloaded, loaded),
                leg,
                last.distance() + leg,
                true,
                number < 0 ? List.of() : calls.get(number).orders(),
                0));
    }

    private Activity last() {
        return activities.get(activities.size() - 1);
    }

    private List<Double> amounts(IntToDoubleFunction ofKind) {
        return IntStream.range(0, problem.units().loads().size())
                .mapToDouble(ofKind)
                .boxed()
                .toList();
    }
}
