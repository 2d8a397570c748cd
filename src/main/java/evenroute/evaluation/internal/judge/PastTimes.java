package evenroute.evaluation.internal.judge;

import evenroute.evaluation.internal.timetable.BreakRules;
import evenroute.evaluation.internal.timetable.Duty;
import evenroute.evaluation.internal.timetable.Itinerary;
import evenroute.evaluation.internal.timetable.Timetable;
import evenroute.evaluation.internal.timetable.TimetableSearch;
import evenroute.model.Break;
import evenroute.model.Vehicle;
import evenroute.model.VehicleProgress;
import evenroute.model.Window;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** When a vehicle made its calls and took its breaks: as its progress says, or else as early as it could. */
final class PastTimes {
    private static final double NOISE = 1e-6;

    /** @param start absent if it is not known */
    record Leg(double drive, double stay, List<Window> windows, OptionalDouble start) {}

    /** A call, or a break on the way to the next. */
    record Step(boolean isBreak, double driving, double start, double end) {}

    private final List<Step> steps = new ArrayList<>();
    private final Deque<Window> breaks;
    private final Duty duty;
    private double clock;

    /** The last time that is known for sure. */
    private double known;

    private PastTimes(double departure, List<Window> breaks, Duty duty) {
        this.breaks = new ArrayDeque<>(breaks);
        this.duty = duty;
        clock = departure;
        known = departure;
    }

    /**
     * The steps are over by the time that the vehicle is free, and the duty is told of them.
     *
     * @param onward the minutes driven since the last call
     */
    static List<Step> of(
            Vehicle vehicle,
            VehicleProgress progress,
            double departure,
            List<Leg> legs,
            double onward,
            double free,
            Duty duty) {
        PastTimes times = new PastTimes(departure, breaksOf(vehicle, progress, departure, legs, free), duty);
        legs.forEach(times::follow);
        times.restOnLeg(onward, ahead -> Double.POSITIVE_INFINITY);
        return times.fittedTo(departure, free);
    }

    private void follow(Leg leg) {
        // A break comes first if the call would not be over by its start.
        double ahead = restOnLeg(leg.drive, left -> leg.start.orElse(startAfter(leg, clock + left) + leg.stay) - NOISE);
        double start = leg.start.orElse(startAfter(leg, clock + ahead));
        known = leg.start.orElse(known);
        add(new Step(false, ahead, start, start + leg.stay));
    }

    private static double startAfter(Leg leg, double arrival) {
        double start = Itinerary.earliestIn(Itinerary.flatten(leg.windows), arrival);
        return Double.isFinite(start) ? start : arrival;
    }

    /** Takes the breaks that begin before a time, which may depend on the driving that is left. Returns that driving. */
    private double restOnLeg(double drive, DoubleUnaryOperator until) {
        double ahead = drive;
        while (!breaks.isEmpty() && breaks.element().from() < until.applyAsDouble(ahead)) {
            Window rest = breaks.remove();
            double driven = Math.max(0, Math.min(ahead, rest.from() - clock));
            ahead -= driven;
            add(new Step(true, driven, rest.from(), rest.to()));
        }
        return ahead;
    }

    private void add(Step step) {
        steps.add(step);
        clock = step.end;
    }

    /** A driver who was quicker than the estimates say has them squeezed. A break counts in full all the same. */
    private List<Step> fittedTo(double departure, double free) {
        double scale = clock > free + NOISE ? (free - known) / (clock - known) : 1;
        DoubleUnaryOperator squeezed = time -> (scale == 1 || time <= known) ? time : known + scale * (time - known);
        List<Step> fitted = new ArrayList<>();
        double last = departure;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            double next = Math.min(free, i + 1 < steps.size() ? squeezed.applyAsDouble(steps.get(i + 1).start) : free);
            double start = Math.max(last, Math.min(next, squeezed.applyAsDouble(step.start)));
            double end = Math.max(start, Math.min(next, squeezed.applyAsDouble(step.end)));
            double driving = Math.min(step.driving, start - last);
            duty.spend((step.isBreak ? start : end) - last, driving);
            if (step.isBreak) {
                duty.rest(step.start, step.end - step.start);
            }
            fitted.add(new Step(step.isBreak, driving, start, end));
            last = end;
        }
        return fitted;
    }

    /** Breaks that are only counted are put where the rules called for them, and the others after the last call. */
    private static List<Window> breaksOf(
            Vehicle vehicle, VehicleProgress progress, double departure, List<Leg> legs, double free) {
        int untimed = progress.breaksTaken() - progress.breaks().size();
        if (untimed == 0) {
            return progress.breaks();
        }
        BreakRules rules = new BreakRules(vehicle.breaks());
        Duty duty = new Duty(rules, departure);
        List<Window> breaks = new ArrayList<>();
        double clock = departure;
        for (Timetable.Slot slot : timetable(rules, departure, legs).slots()) {
            if (slot.isBreak() && breaks.size() < untimed) {
                breaks.add(new Window(slot.start(), slot.end()));
                duty.rest(slot.start(), slot.end() - slot.start());
            }
            clock = slot.end();
        }
        while (breaks.size() < untimed) {
            Optional<Break> rule = likeliest(vehicle, duty, free);
            if (rule.isEmpty()) {
                break;
            }
            double start =
                    rule.get() instanceof Break.Within timed && timed.start().from() <= free
                            ? Math.max(clock, timed.start().from())
                            : clock;
            clock = start + rule.get().minutes();
            breaks.add(new Window(start, clock));
            duty.rest(start, rule.get().minutes());
        }
        double firstTimed = progress.breaks().isEmpty()
                ? Double.POSITIVE_INFINITY
                : progress.breaks().get(0).from();
        return Stream.concat(breaks.stream().filter(rest -> rest.to() <= firstTimed), progress.breaks().stream())
                .toList();
    }

    private static Timetable timetable(BreakRules rules, double departure, List<Leg> legs) {
        Itinerary itinerary = new Itinerary();
        itinerary.resume(departure, new Duty(rules, departure));
        legs.forEach(leg -> itinerary.add(
                leg.drive, leg.stay, leg.start.orElse(Double.NEGATIVE_INFINITY), Itinerary.flatten(leg.windows)));
        itinerary.end(0, Double.POSITIVE_INFINITY);
        return new TimetableSearch(rules).timetable(itinerary);
    }

    /** One whose window has opened; or else one that has none; or else the next, taken early. */
    private static Optional<Break> likeliest(Vehicle vehicle, Duty duty, double free) {
        Optional<Break.Within> next = duty.owed().stream()
                .min(Comparator.comparingDouble(rule -> rule.start().from()));
        return next.filter(rule -> rule.start().from() <= free)
                .map(Break.class::cast)
                .or(() -> vehicle.breaks().stream()
                        .filter(rule -> !(rule instanceof Break.Within))
                        .findFirst())
                .or(() -> next);
    }
}
