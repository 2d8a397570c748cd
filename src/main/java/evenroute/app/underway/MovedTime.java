package evenroute.app.underway;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.HeldPlan;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.internal.Whereabouts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A customer who was told one time, and must be told another.
 *
 * @param orders those of one visit
 * @param now absent if the plan no longer serves them
 */
public record MovedTime(List<Stop> orders, double was, OptionalDouble now) {
    /** Less is not worth a call, in minutes. */
    public static final double WORTH_A_CALL = 15;

    /** Those whose time has moved by at least so much, whoever expects the driver soonest first. */
    public static List<MovedTime> of(Judge judge, JudgedPlan plan, double least) {
        Map<String, Double> promised = judge.held()
                .map(held -> promisedBy(held.plan(), judge.problem()))
                .orElse(Map.of());
        Map<String, Double> planned = startsIn(plan);
        Whereabouts goods = judge.commitments().goods();
        List<MovedTime> moved = new ArrayList<>();
        for (Stop stop : judge.problem().stops()) {
            Double was = promised.get(stop.id());
            Double now = planned.get(stop.id());
            if (was != null
                    && !goods.isDone(stop.id())
                    && !goods.isCancelled(stop.id())
                    && (now == null || !Precision.exceeds(least, Math.abs(now - was)))) {
                moved.add(new MovedTime(
                        List.of(stop), was, now == null ? OptionalDouble.empty() : OptionalDouble.of(now)));
            }
        }
        moved.sort(Comparator.comparingDouble(MovedTime::was));
        List<MovedTime> visits = new ArrayList<>();
        for (MovedTime order : moved) {
            int visit = IntStream.range(0, visits.size())
                    .filter(i -> visits.get(i).isWith(order, least, judge.problem()))
                    .findFirst()
                    .orElse(-1);
            if (visit < 0) {
                visits.add(order);
            } else {
                MovedTime first = visits.get(visit);
                visits.set(
                        visit,
                        new MovedTime(
                                Stream.concat(first.orders.stream(), order.orders.stream())
                                        .toList(),
                                first.was,
                                first.now));
            }
        }
        return visits;
    }

    private boolean isWith(MovedTime other, double least, Problem problem) {
        Stop one = orders.get(0);
        Stop next = other.orders.get(0);
        return !one.customer().isEmpty()
                && one.customer().equals(next.customer())
                && problem.areAtOnePosition(one.place(), next.place())
                && now.isPresent() == other.now.isPresent()
                && Math.abs(now.orElse(0) - other.now.orElse(0)) < 2 * least;
    }

    /** A plan that came without times has those that it would have had with nothing amiss. */
    private static Map<String, Double> promisedBy(HeldPlan held, Problem problem) {
        return held.times().isEmpty()
                ? startsIn(new Judge(problem.withoutProgress()).judge(held.plan()))
                : held.times();
    }

    static Map<String, Double> startsIn(JudgedPlan plan) {
        Map<String, Double> starts = new HashMap<>();
        plan.routes()
                .forEach(route ->
                        route.visits().forEach(visit -> starts.put(visit.stop().id(), visit.start())));
        return starts;
    }
}
