package evenroute.evaluation.internal.timetable;

import evenroute.evaluation.internal.Precision;
import evenroute.model.Break;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** When a route's calls and breaks take place: each as early as the departure and the rules allow. */
public record Timetable(double departure, List<Slot> slots) {
    /**
     * A call of the itinerary, or a break on the way to the next.
     *
     * @param arrival when the driving before it is over
     */
    public record Slot(boolean isBreak, double arrival, double start, double end) {}

    /** The time that is neither work nor a break. */
    public double waiting() {
        return slots.stream().mapToDouble(slot -> slot.start - slot.arrival).sum();
    }

    static Timetable of(Itinerary route, BreakRules rules, double departure, List<Choice> choices) {
        // [0] is the departure, and [i + 1] the start of choice i.
        double[] starts = DoubleStream.concat(
                        DoubleStream.of(Math.max(departure, route.earliestDeparture)),
                        choices.stream().mapToDouble(Choice::notBefore))
                .toArray();
        long passes = 2 + 2 * choices.stream().filter(Choice::isBreak).count();
        boolean hasMoved = true;
        while (hasMoved) {
            boolean mayMoveEarlierOnes = --passes > 0;
            hasMoved = pushForward(route, choices, starts, mayMoveEarlierOnes);
            for (Break.AfterWork rule : rules.afterWork) {
                hasMoved |= mayMoveEarlierOnes && postponeBreaks(rule, choices, starts);
            }
        }
        return new Timetable(starts[0], slots(route, choices, starts));
    }

    /** True if it had to put off a call, so that a limit on driving is not reached before the break may start. */
    private static boolean pushForward(Itinerary route, List<Choice> choices, double[] starts, boolean mayPutOff) {
        boolean hasPutOff = false;
        int call = 0;
        int lastCall = 0;
        double free = starts[0];
        double arrival = free + route.drive[0];
        for (int i = 1; i < starts.length; i++) {
            Choice choice = choices.get(i - 1);
            starts[i] = Math.max(starts[i], Math.max(free, arrival - choice.mostAhead()));
            free = starts[i] + choice.minutes();
            if (choice.isBreak()) {
                double idle = starts[i] - (arrival - choice.leastAhead());
                if (mayPutOff && choice.leastAhead() > 0 && idle > Precision.EPSILON && !choice.isOverdue()) {
                    starts[lastCall] += idle;
                    hasPutOff = true;
                }
                arrival = Math.max(arrival + choice.minutes(), free + choice.leastAhead());
            } else if (++call < route.calls) {
                arrival = free + route.drive[call];
                lastCall = i;
            }
        }
        return hasPutOff;
    }

    /** Moves waiting from after a break to before it, where the stretch that follows would be too long. */
    private static boolean postponeBreaks(Break.AfterWork rule, List<Choice> choices, double[] starts) {
        boolean hasMoved = false;
        int lastRest = 0;
        double restMinutes = 0;
        for (int i = 1; i < starts.length; i++) {
            Choice choice = choices.get(i - 1);
            double onDutyUntil = starts[i] + (choice.isBreak() ? 0 : choice.minutes());
            double over = onDutyUntil - (starts[lastRest] + restMinutes) - rule.work();
            if (over > Precision.EPSILON && !choice.isOverdue()) {
                starts[lastRest] += over;
                hasMoved = true;
            }
            if (choice.isBreak() && choice.minutes() >= rule.minutes()) {
                lastRest = i;
                restMinutes = choice.minutes();
            }
        }
        return hasMoved;
    }

    /** The vehicle drives on as soon as it is free, and waits once it is there. */
    private static List<Slot> slots(Itinerary route, List<Choice> choices, double[] starts) {
        List<Slot> slots = new ArrayList<>();
        int call = 0;
        double free = starts[0];
        double ahead = route.drive[0];
        for (int i = 1; i < starts.length; i++) {
            Choice choice = choices.get(i - 1);
            double driven = choice.isBreak() ? Math.max(0, Math.min(ahead, starts[i] - free)) : ahead;
            slots.add(new Slot(
                    choice.isBreak(), Math.min(free + driven, starts[i]), starts[i], starts[i] + choice.minutes()));
            free = starts[i] + choice.minutes();
            ahead -= driven;
            if (!choice.isBreak() && ++call < route.calls) {
                ahead = route.drive[call];
            }
        }
        return slots;
    }
}
