package evenroute.benchmark;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.library.Dispatch;
import evenroute.library.Evenroute;
import evenroute.library.Planner;
import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Stop;
import evenroute.model.VehicleProgress;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/**
 * Times planning again on 200 stops with breaks, reloads and wages, at 10:30, after a breakdown, a delay of 40 minutes
 * and two new orders. As in the window, the morning's plan is made in the same process. The argument is each run's seconds.
 */
public final class ReplanBenchmark {
    private static final int ROUNDS = 3;
    private static final Goal GOAL = Goal.DEFAULT.minimising(Objective.COST);

    private ReplanBenchmark() {}

    public static void main(String[] args) {
        Duration limit = Duration.ofSeconds(args.length > 0 ? Long.parseLong(args[0]) : 5);
        Problem day = workingDay();
        JudgedPlan morning =
                Planner.of(day).withGoal(GOAL).withTimeLimit(limit).solve().recommended();
        for (int round = 0; round < ROUNDS; round++) {
            Problem wrong = goneWrong(day, morning, round);
            AtomicLong first = new AtomicLong();
            long began = System.nanoTime();
            Front front = Planner.of(wrong)
                    .withGoal(GOAL)
                    .withTimeLimit(limit)
                    .solve(found -> first.compareAndSet(0, found.isEmpty() ? 0 : System.nanoTime()), () -> false);
            System.out.printf(
                    Locale.ROOT,
                    "first plan after %.0f ms; %d unserved; changes for cost: %s%n",
                    (first.get() - began) / 1e6,
                    front.recommended().unserved().size(),
                    front.plans().stream()
                            .map(plan -> plan.changes() + " for " + Math.round(plan.cost()))
                            .collect(Collectors.joining(", ")));
        }
    }

    private static Problem workingDay() {
        Problem day = Evenroute.sample("mixed-200").problem();
        return day.withFleet(day.fleet().stream()
                .map(type -> new VehicleType(
                        type.vehicle()
                                .withBreaks(List.of(new Break.Within(30, new Window(11.5 * 60, 13.5 * 60))))
                                .withReload(Reload.taking(15))
                                .withCosts(new Costs(0.5, 24, 40)),
                        type.count()))
                .toList());
    }

    private static Problem goneWrong(Problem day, JudgedPlan morning, int round) {
        Dispatch dispatch = Dispatch.sendOut(day, morning)
                .at(10.5 * 60)
                .outOfAction(morning.routes().get(round).vehicle().id(), VehicleProgress.Goods.FETCH)
                .late(morning.routes().get(round + 1).vehicle().id(), 40);
        for (int order = 0; order < 2; order++) {
            Stop like = day.stops().get(50 * round + 25 * order);
            dispatch = dispatch.withOrder(like.withPlace(
                            new Place("urgent-" + order, "", "", like.place().position()))
                    .withWindow(new Window(0, 15 * 60)));
        }
        return dispatch.problem();
    }
}
