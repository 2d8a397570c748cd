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
import evenroute.model.internal.Whereabouts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drives a route from where its vehicle stands, and notes when it is where, and with what. It checks no rule. */
final class RouteDrive {
    /** A call, or a fetch for these stops. */
    private record Halt(Call call, List<Stop> fetched) {
        boolean isReload() {
            return call.isReload() && fetched.isEmpty();
        }
    }

    private final Problem problem;
    private final TransportRequests requests;
    private final Whereabouts goods;
    private final RouteHeads heads;
    private final Vehicle vehicle;
    private final Travel travel;
    private final List<Halt> halts = new ArrayList<>();
    private final @Nullable History history;
    private final Place start;

    /** Absent if the route ends at its last stop, or never leaves. */
    private final Optional<Place> end;

    private final List<Double> nothing;
    private final List<Activity> activities = new ArrayList<>();

    /** What comes off at the next depot, for each kind of load. */
    private List<Double> collected;

    private RouteDrive(Judge judge, Vehicle vehicle, List<Call> calls) {
        this.problem = judge.problem();
        this.requests = judge.requests();
        this.goods = judge.commitments().goods();
        this.heads = judge.heads();
        this.vehicle = vehicle;
        this.travel = problem.travelOf(vehicle);
        history = heads.historyOf(vehicle.id()).orElse(null);
        start = history != null ? history.stand : problem.depot(vehicle.start()).place();
        end = Optional.ofNullable(calls.isEmpty() && history == null ? null : vehicle.end())
                .map(id -> problem.depot(id).place());
        nothing = amounts(kind -> 0);
        collected = nothing;
        addHalts(judge, calls);
    }

    /** What the vehicle has done, and then these calls. */
    static List<Activity> activities(Judge judge, Vehicle vehicle, List<Call> calls) {
        RouteDrive drive = new RouteDrive(judge, vehicle, calls);
        History history = drive.history;
        if (history != null
                && calls.isEmpty()
                && (drive.end.isEmpty() || history.back.isPresent() || drive.goods.isOutOfAction(vehicle.id()))) {
            return drive.finished(history);
        }
        drive.follow(new TimetableSearch(new BreakRules(vehicle.breaks())).timetable(drive.itinerary()));
        return drive.activities;
    }

    /** On each trip, what is on a stranded vehicle is fetched just before the first stop that needs any of it. */
    private void addHalts(Judge judge, List<Call> calls) {
        Map<String, List<Stop>> fetches = new HashMap<>();
        for (Call call : calls) {
            Optional<String> stranded = call.stop().flatMap(stop -> goods.strandedOn(stop.id()));
            if (call.isReload()) {
                fetches.clear();
            } else if (stranded.isPresent()) {
                if (!fetches.containsKey(stranded.get())) {
                    List<Stop> fetched = new ArrayList<>();
                    fetches.put(stranded.get(), fetched);
                    halts.add(
                            new Halt(new Call(judge.place(goods.standOf(stranded.get())), Optional.empty()), fetched));
                }
                Objects.requireNonNull(fetches.get(stranded.get()))
                        .add(call.stop().orElseThrow());
            }
            halts.add(new Halt(call, List.of()));
        }
    }

    private List<Activity> finished(History history) {
        activities.addAll(history.done);
        if (history.back.isPresent()) {
            Activity last = activities.get(activities.size() - 1);
            double back = history.back.getAsDouble();
            double leg = passable(travel.distance(start, end.orElseThrow()));
            activities.add(new TimedActivity(
                    Activity.Type.END,
                    end,
                    Optional.empty(),
                    history.driving,
                    back,
                    back,
                    back,
                    last.onBoard(),
                    nothing,
                    nothing,
                    leg,
                    last.distance() + leg,
                    true,
                    List.of(),
                    Math.max(0, back - last.end() - history.driving)));
        }
        return activities;
    }

    private Itinerary itinerary() {
        Itinerary itinerary = new Itinerary();
        if (history != null) {
            itinerary.resume(history.free, history.duty);
        } else {
            itinerary.begin(Math.max(heads.earliestDeparture(vehicle), readyFrom(0)));
        }
        for (int i = 0; i < halts.size(); i++) {
            Call call = halts.get(i).call;
            double drive = drivingTo(call.place(), i);
            if (halts.get(i).isReload()) {
                Window hours = problem.depot(call.place().id()).hours();
                itinerary.add(drive, loadingTime(vehicle), readyFrom(i + 1), Itinerary.flatten(List.of(hours)));
            } else if (call.stop().isEmpty()) {
                itinerary.add(
                        drive,
                        loadingTime(vehicle),
                        Double.NEGATIVE_INFINITY,
                        Itinerary.flatten(List.of(Window.ALWAYS)));
            } else {
                Stop stop = call.stop().orElseThrow();
                itinerary.add(
                        drive,
                        setupAt(stop, i) + stop.service(),
                        Double.NEGATIVE_INFINITY,
                        Itinerary.flatten(heads.windowsOf(stop)));
            }
        }
        itinerary.end(
                end.map(place -> drivingTo(place, halts.size())).orElse(0.0),
                vehicle.shift().to());
        return itinerary;
    }

    /** A fetch takes as long as a reload. */
    static double loadingTime(Vehicle vehicle) {
        return vehicle.reload().map(Reload::minutes).orElse(0.0);
    }

    private double setupAt(Stop stop, int halt) {
        boolean isThere = stop.setup() > 0
                && (halt > 0 ? halts.get(halt - 1).call.stop().isPresent() : history != null && history.standsAtAStop)
                && problem.areAtOnePosition(placeBefore(halt), stop.place());
        return isThere ? 0 : stop.setup();
    }

    private double readyFrom(int halt) {
        return tripFrom(halt)
                .filter(goods::isAtDepot)
                .mapToDouble(Stop::ready)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private Stream<Stop> tripFrom(int halt) {
        return halts.subList(halt, halts.size()).stream()
                .takeWhile(each -> !each.isReload())
                .map(each -> each.call.stop())
                .filter(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    private double goodsFrom(int halt, int kind) {
        return tripFrom(halt).mapToDouble(stop -> requests.atDepot(stop, kind)).sum();
    }

    /** What is on board already, and is delivered on any of its trips. */
    private double kept(int kind) {
        return problem.progress().isEmpty()
                ? 0
                : halts.stream()
                        .flatMap(halt -> halt.call.stop().stream())
                        .mapToDouble(stop -> requests.onBoard(stop, kind))
                        .sum();
    }

    private Place placeBefore(int halt) {
        return halt == 0 ? start : halts.get(halt - 1).call.place();
    }

    private double drivingTo(Place place, int halt) {
        double whole = passable(travel.time(placeBefore(halt), place)) * vehicle.slowdown();
        return halt == 0 && history != null ? history.driveTo(place.id(), whole) : whole;
    }

    /** A leg with no way through is reported as a broken rule, and counts for nothing, to keep the figures finite. */
    static double passable(double leg) {
        return Double.isFinite(leg) ? leg : 0;
    }

    private void follow(Timetable timetable) {
        History past = history;
        if (past != null) {
            activities.addAll(past.settled);
            collected = amounts(
                    kind -> Math.max(0, past.last().onBoard().get(kind) - past.shipments.get(kind) - kept(kind)));
        } else {
            double departure = timetable.departure();
            List<Double> load = amounts(kind -> goodsFrom(0, kind) + kept(kind));
            activities.add(new TimedActivity(
                    Activity.Type.START,
                    Optional.of(start),
                    Optional.empty(),
                    0,
                    departure,
                    departure,
                    departure,
                    nothing,
                    load,
                    load,
                    0,
                    0));
        }
        int halt = 0;
        for (Timetable.Slot slot : timetable.slots()) {
            if (slot.isBreak()) {
                add(Activity.Type.BREAK, Optional.empty(), halt, slot, nothing, nothing);
            } else if (halt < halts.size()) {
                makeHalt(halt++, slot);
            } else if (end.isPresent()) {
                add(
                        Activity.Type.END,
                        end.map(place -> new Call(place, Optional.empty())),
                        halt,
                        slot,
                        collected,
                        nothing);
            }
        }
    }

    private void makeHalt(int number, Timetable.Slot slot) {
        Halt halt = halts.get(number);
        Optional<Call> call = Optional.of(halt.call);
        List<Double> before = collected;
        if (halt.isReload()) {
            add(Activity.Type.RELOAD, call, number, slot, before, amounts(kind -> goodsFrom(number + 1, kind)));
            collected = nothing;
            return;
        }
        if (!halt.fetched.isEmpty()) {
            add(
                    Activity.Type.FETCH,
                    call,
                    number,
                    slot,
                    nothing,
                    amounts(kind -> halt.fetched.stream()
                            .mapToDouble(stop -> requests.stranded(stop, kind))
                            .sum()));
            return;
        }
        Stop stop = halt.call.stop().orElseThrow();
        if (stop.pickup().isEmpty() && problem.shipments().isEmpty()) {
            add(
                    Activity.Type.STOP,
                    call,
                    number,
                    slot,
                    stop.demand().size() == nothing.size() ? stop.demand() : amounts(stop::demand),
                    nothing);
            return;
        }
        add(
                Activity.Type.STOP,
                call,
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
        double heldUp = history != null && activities.size() == history.settled.size() ? history.heldUp() : 0;
        activities.add(new TimedActivity(
                type,
                call.map(Call::place),
                call.flatMap(Call::stop),
                Math.max(0, slot.arrival() - last.end() - heldUp),
                slot.arrival(),
                slot.start(),
                slot.end(),
                unloaded,
                loaded,
                onBoardAfter(last, unloaded, loaded),
                leg,
                last.distance() + leg,
                false,
                type == Activity.Type.FETCH
                        ? halts.get(number).fetched.stream().map(Stop::id).toList()
                        : List.of(),
                heldUp));
    }

    static List<Double> onBoardAfter(Activity last, List<Double> unloaded, List<Double> loaded) {
        Double[] amounts = new Double[loaded.size()];
        Arrays.setAll(amounts, kind -> {
            double left = last.onBoard().get(kind) - unloaded.get(kind);
            return (left < Precision.EPSILON ? 0 : left) + loaded.get(kind);
        });
        return List.of(amounts);
    }

    private List<Double> amounts(IntToDoubleFunction ofKind) {
        Double[] amounts = new Double[problem.units().loads().size()];
        Arrays.setAll(amounts, ofKind::applyAsDouble);
        return List.of(amounts);
    }
}
