package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.TimedActivity;
import evenroute.evaluation.internal.timetable.BreakRules;
import evenroute.evaluation.internal.timetable.Itinerary;
import evenroute.evaluation.internal.timetable.Timetable;
import evenroute.evaluation.internal.timetable.TimetableSearch;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.model.internal.TransportRequests;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Drives a route, and notes when the vehicle is where, and with what. It checks no rule. */
final class RouteDrive {
    private final Problem problem;
    private final TransportRequests requests;
    private final Vehicle vehicle;
    private final Travel travel;
    private final List<Call> calls;
    private final Place start;

    /** Absent if the route ends at its last stop, or never leaves. */
    private final Optional<Place> end;

    private final List<Double> nothing;
    private final List<Activity> activities = new ArrayList<>();

    /** What has been collected on this trip, for each kind of load. */
    private List<Double> collected;

    private RouteDrive(Problem problem, TransportRequests requests, Vehicle vehicle, List<Call> calls) {
        this.problem = problem;
        this.requests = requests;
        this.vehicle = vehicle;
        this.travel = problem.travelOf(vehicle);
        this.calls = calls;
        start = problem.depot(vehicle.start()).place();
        end = Optional.ofNullable(calls.isEmpty() ? null : vehicle.end())
                .map(id -> problem.depot(id).place());
        nothing = amounts(kind -> 0);
        collected = nothing;
    }

    static List<Activity> activities(Problem problem, TransportRequests requests, Vehicle vehicle, List<Call> calls) {
        RouteDrive drive = new RouteDrive(problem, requests, vehicle, calls);
        drive.follow(new TimetableSearch(new BreakRules(vehicle.breaks())).timetable(drive.itinerary()));
        return drive.activities;
    }

    private Itinerary itinerary() {
        Itinerary itinerary = new Itinerary();
        itinerary.begin(Math.max(vehicle.shift().from(), readyFrom(0)));
        for (int i = 0; i < calls.size(); i++) {
            Call call = calls.get(i);
            double drive = drivingTo(call.place(), i);
            if (call.isReload()) {
                double minutes = vehicle.reload().map(Reload::minutes).orElse(0.0);
                Window hours = problem.depot(call.place().id()).hours();
                itinerary.add(drive, minutes, readyFrom(i + 1), Itinerary.flatten(List.of(hours)));
            } else {
                Stop stop = call.stop().orElseThrow();
                itinerary.add(
                        drive,
                        setupAt(stop, i) + stop.service(),
                        Double.NEGATIVE_INFINITY,
                        Itinerary.flatten(problem.windowsOf(stop)));
            }
        }
        itinerary.end(
                end.map(place -> drivingTo(place, calls.size())).orElse(0.0),
                vehicle.shift().to());
        return itinerary;
    }

    private double setupAt(Stop stop, int call) {
        boolean isThere = stop.setup() > 0
                && call > 0
                && !calls.get(call - 1).isReload()
                && problem.areAtOnePosition(placeBefore(call), stop.place());
        return isThere ? 0 : stop.setup();
    }

    private double readyFrom(int call) {
        return tripFrom(call).mapToDouble(Stop::ready).max().orElse(Double.NEGATIVE_INFINITY);
    }

    private Stream<Stop> tripFrom(int call) {
        return calls.subList(call, calls.size()).stream()
                .takeWhile(each -> !each.isReload())
                .map(each -> each.stop().orElseThrow());
    }

    private List<Double> goodsFrom(int call) {
        return amounts(
                kind -> tripFrom(call).mapToDouble(stop -> stop.demand(kind)).sum());
    }

    private Place placeBefore(int call) {
        return call == 0 ? start : calls.get(call - 1).place();
    }

    private double drivingTo(Place place, int call) {
        return passable(travel.time(placeBefore(call), place)) * vehicle.slowdown();
    }

    /** A leg with no way through is reported as a broken rule, and counts for nothing, to keep the figures finite. */
    private static double passable(double leg) {
        return Double.isFinite(leg) ? leg : 0;
    }

    private void follow(Timetable timetable) {
        double departure = timetable.departure();
        List<Double> goods = goodsFrom(0);
        activities.add(new TimedActivity(
                Activity.Type.START,
                Optional.of(start),
                Optional.empty(),
                0,
                departure,
                departure,
                departure,
                nothing,
                goods,
                goods,
                0,
                0));
        int call = 0;
        for (Timetable.Slot slot : timetable.slots()) {
            if (slot.isBreak()) {
                add(Activity.Type.BREAK, Optional.empty(), call, slot, nothing, nothing);
            } else if (call < calls.size()) {
                makeCall(call++, slot);
            } else if (end.isPresent()) {
                add(
                        Activity.Type.END,
                        end.map(place -> new Call(place, Optional.empty())),
                        call,
                        slot,
                        collected,
                        nothing);
            }
        }
    }

    private void makeCall(int number, Timetable.Slot slot) {
        Call call = calls.get(number);
        List<Double> before = collected;
        if (call.isReload()) {
            add(Activity.Type.RELOAD, Optional.of(call), number, slot, before, goodsFrom(number + 1));
            collected = nothing;
            return;
        }
        Stop stop = call.stop().orElseThrow();
        if (stop.pickup().isEmpty() && !requests.joinAnyStops()) {
            add(
                    Activity.Type.STOP,
                    Optional.of(call),
                    number,
                    slot,
                    stop.demand().size() == nothing.size() ? stop.demand() : amounts(stop::demand),
                    nothing);
            return;
        }
        add(
                Activity.Type.STOP,
                Optional.of(call),
                number,
                slot,
                amounts(kind -> stop.demand(kind) + Math.max(0, -requests.shipped(stop, kind))),
                amounts(kind -> stop.pickup(kind) + Math.max(0, requests.shipped(stop, kind))));
        collected = amounts(kind -> before.get(kind) + stop.pickup(kind));
    }

    private void add(
            Activity.Type type,
            Optional<Call> call,
            int number,
            Timetable.Slot slot,
            List<Double> unloaded,
            List<Double> loaded) {
        Activity last = activities.get(activities.size() - 1);
        double leg = call.map(to -> passable(travel.distance(placeBefore(number), to.place())))
                .orElse(0.0);
        List<Double> onBoard = amounts(kind -> {
            double left = last.onBoard().get(kind) - unloaded.get(kind);
            return (left < Precision.EPSILON ? 0 : left) + loaded.get(kind);
        });
        activities.add(new TimedActivity(
                type,
                call.map(Call::place),
                call.flatMap(Call::stop),
                Math.max(0, slot.arrival() - last.end()),
                slot.arrival(),
                slot.start(),
                slot.end(),
                unloaded,
                loaded,
                onBoard,
                leg,
                last.distance() + leg));
    }

    private List<Double> amounts(IntToDoubleFunction ofKind) {
        Double[] amounts = new Double[problem.units().loads().size()];
        Arrays.setAll(amounts, ofKind::applyAsDouble);
        return List.of(amounts);
    }
}
