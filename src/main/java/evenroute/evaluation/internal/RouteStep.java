package evenroute.evaluation.internal;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.model.Problem;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a driver takes as one step of the day: an activity, or all the order lines of one call at a customer.
 *
 * @param number of a call at a stop, from 1, as on the driver's sheet and map; 0 for any other step
 * @param trip from 1; a reload belongs to the trip that it loads for
 */
public record RouteStep(int number, int trip, List<Activity> activities) {
    /** A call that a break interrupts is two steps with one number. */
    public static List<RouteStep> along(JudgedRoute route, Problem problem) {
        List<RouteStep> steps = new ArrayList<>();
        Optional<Stop> served = Optional.empty();
        int calls = 0;
        int trip = 1;
        for (Activity activity : route.activities()) {
            Optional<Stop> stop = activity.stop();
            boolean goesOn = stop.isPresent() && served.isPresent() && areOneCall(served.get(), stop.get(), problem);
            calls += stop.isPresent() && !goesOn ? 1 : 0;
            trip += activity.type() == Activity.Type.RELOAD ? 1 : 0;
            List<Activity> together = new ArrayList<>();
            if (goesOn && steps.get(steps.size() - 1).isCall()) {
                together.addAll(steps.remove(steps.size() - 1).activities());
            }
            together.add(activity);
            steps.add(new RouteStep(stop.isPresent() ? calls : 0, trip, List.copyOf(together)));
            served = activity.type() == Activity.Type.BREAK ? served : stop;
        }
        return steps;
    }

    /** The number of the route's last call at a stop. */
    public static int visitsOn(JudgedRoute route, Problem problem) {
        return along(route, problem).stream().mapToInt(RouteStep::number).max().orElse(0);
    }

    private static boolean areOneCall(Stop one, Stop next, Problem problem) {
        return !one.customer().isEmpty()
                && one.customer().equals(next.customer())
                && one.windows().equals(next.windows())
                && problem.areAtOnePosition(one.place(), next.place());
    }

    public Activity first() {
        return activities.get(0);
    }

    public Activity last() {
        return activities.get(activities.size() - 1);
    }

    public Activity.Type type() {
        return first().type();
    }

    public boolean isCall() {
        return type() == Activity.Type.STOP;
    }

    public List<Stop> stops() {
        return activities.stream().flatMap(activity -> activity.stop().stream()).toList();
    }

    public boolean serves(@Nullable String stop) {
        return stops().stream().anyMatch(own -> own.id().equals(stop));
    }

    /** Of a call: its first stop's id, and how many more orders it has, as in "s7 +2". */
    public String label() {
        return stops().get(0).id() + (activities.size() > 1 ? " +" + (activities.size() - 1) : "");
    }

    public double setup() {
        return activities.stream().mapToDouble(RouteStep::setupOf).sum();
    }

    public List<Double> unloaded() {
        return sumOf(Activity::unloaded);
    }

    public List<Double> loaded() {
        return sumOf(Activity::loaded);
    }

    /** The minutes of setup that are really spent at a stop: none if the vehicle was there already. */
    public static double setupOf(Activity activity) {
        return activity.stop()
                .filter(stop -> Precision.exceeds(activity.end() - activity.start(), stop.service()))
                .map(Stop::setup)
                .orElse(0.0);
    }

    private List<Double> sumOf(Function<Activity, List<Double>> amounts) {
        return IntStream.range(0, first().onBoard().size())
                .mapToObj(kind -> activities.stream()
                        .mapToDouble(activity -> amounts.apply(activity).get(kind))
                        .sum())
                .toList();
    }
}
