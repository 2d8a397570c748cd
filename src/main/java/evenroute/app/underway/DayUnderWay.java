package evenroute.app.underway;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.DayProgress;
import evenroute.model.HeldPlan;
import evenroute.model.PastCall;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleProgress;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the dispatcher tells a day once its plan is out. Each operation gives the changed problem, or throws a
 * {@link BadInputException} that says why it cannot be so.
 */
public final class DayUnderWay {
    private DayUnderWay() {}

    /** The drivers now hold this plan. The first plan starts the day, just before anyone leaves. */
    public static Problem sendOut(Problem day, JudgedPlan plan) {
        return holding(
                day,
                new HeldPlan(
                        plan.plan(),
                        MovedTime.startsIn(plan),
                        plan.unserved().stream().map(Stop::id).collect(Collectors.toSet())));
    }

    /** The same, for a plan that may have been made before the day's latest news. */
    public static Problem holding(Problem day, HeldPlan held) {
        DayProgress progress = day.progress().orElseGet(() -> DayProgress.at(firstDeparture(day, held.plan())));
        return with(day, progress.withHeld(held));
    }

    private static double firstDeparture(Problem day, Plan plan) {
        return Math.floor(new Judge(day)
                .judge(plan).routes().stream()
                        .mapToDouble(JudgedRoute::departure)
                        .min()
                        .orElseGet(() -> day.vehicles().stream()
                                .mapToDouble(vehicle -> vehicle.shift().from())
                                .min()
                                .orElse(0)));
    }

    /** Whatever the held plan has begun by then is done, and a vehicle on the road is so far along its leg. An earlier time takes that back. */
    public static Problem setTime(Problem day, double now) {
        DayLog log = new DayLog(day);
        day.vehicles().forEach(vehicle -> log.moveTo(vehicle.id(), now));
        return with(day, log.progress().withNow(now));
    }

    /** The driver is ahead or behind: this is the last stop done, and the vehicle goes on from there now. */
    public static Problem doneUpTo(Problem day, String stop) {
        DayLog log = new DayLog(day);
        log.doneUpTo(stop);
        return with(day, log.progress());
    }

    /**
     * The driver was there, and the goods of that visit are still on board. A stop that is not done yet is where the driver is.
     *
     * @param again from when it may be tried again; if absent, it is given up
     */
    public static Problem failed(Problem day, String stop, OptionalDouble again) {
        boolean hasCalled = progressOf(day).vehicles().stream()
                .flatMap(each -> each.calls().stream())
                .anyMatch(call -> call.id().equals(stop) && call.kind() != PastCall.Kind.FETCHED);
        boolean isAhead = new Judge(day)
                .held().stream()
                        .flatMap(held -> held.sheets().values().stream())
                        .anyMatch(sheet -> sheet.contains(stop));
        Problem there = hasCalled && !isAhead ? day : doneUpTo(day, stop);
        DayLog log = new DayLog(there);
        log.fail(stop, again);
        return with(there, log.progress());
    }

    /** It goes on, or leaves, so much later than expected. */
    public static Problem late(Problem day, String vehicle, double minutes) {
        if (!(minutes > 0) || Double.isInfinite(minutes)) {
            throw new BadInputException("Vehicle " + vehicle + " cannot be " + Figures.number(minutes, 1)
                    + " late. Give a number above 0.");
        }
        DayProgress progress = progressOf(day);
        VehicleProgress its = progress.of(known(day, vehicle));
        double free = Math.max(progress.now(), its.freeAt().orElse(progress.now()));
        double expected = expected(day).routes().stream()
                .filter(route -> route.vehicle().id().equals(vehicle) && !its.hasLeft())
                .mapToDouble(JudgedRoute::departure)
                .findFirst()
                .orElse(free);
        return with(day, progress.with(its.withFreeAt(expected + minutes)));
    }

    /** It stands at its last call, and does nothing more. */
    public static Problem outOfAction(Problem day, String vehicle, VehicleProgress.Goods goods) {
        DayProgress progress = progressOf(day);
        return with(
                day,
                progress.with(progress.of(known(day, vehicle)).withHeading(null).withOutOfAction(goods)));
    }

    /** It goes on now from where it stands, with the goods that it still has. */
    public static Problem backInAction(Problem day, String vehicle) {
        DayProgress progress = progressOf(day);
        return with(day, progress.with(progress.of(known(day, vehicle)).withOutOfAction(null)));
    }

    /** Its goods are at the depot. A day with a table of legs must have the stop's place in it. */
    public static Problem newOrder(Problem day, Stop order) {
        return checked(() -> day.withStops(
                Stream.concat(day.stops().stream(), Stream.of(order)).toList()));
    }

    /** The stop stays in the day, so that its driver can be told, and its goods take up room until they are back at a depot. */
    public static Problem cancel(Problem day, String stop) {
        DayProgress progress = progressOf(day);
        return with(
                day,
                progress.withCancelled(Stream.concat(progress.cancelled().stream(), Stream.of(stop))
                        .toList()));
    }

    /** The held plan as it will now go if nobody is told anything. What it can no longer serve is unserved. */
    public static JudgedPlan expected(Problem day) {
        Judge judge = new Judge(day);
        return judge.judge(judge.carriedOn());
    }

    /** The visits still to come that start after their stop's last window has closed, in the plan's order. */
    public static List<Activity> lateVisits(JudgedPlan plan) {
        return plan.routes().stream()
                .flatMap(route -> route.activities().stream())
                .filter(activity -> !activity.isDone() && Slack.isLate(activity))
                .toList();
    }

    static DayProgress progressOf(Problem day) {
        return day.progress()
                .orElseThrow(() -> new BadInputException("The day has not started. Send a plan out first."));
    }

    private static String known(Problem day, String vehicle) {
        List<String> ids = day.vehicles().stream().map(Vehicle::id).toList();
        if (!ids.contains(vehicle)) {
            throw new BadInputException("There is no vehicle " + Text.quote(vehicle) + ". "
                    + Spelling.advice(vehicle, ids.stream().limit(20).toList()));
        }
        return vehicle;
    }

    private static Problem with(Problem day, DayProgress progress) {
        return checked(() -> day.withProgress(progress));
    }

    private static Problem checked(Supplier<Problem> change) {
        try {
            return change.get();
        } catch (IllegalArgumentException contradiction) {
            throw new BadInputException(String.valueOf(contradiction.getMessage()), contradiction);
        }
    }
}
