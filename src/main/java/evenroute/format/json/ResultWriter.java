package evenroute.format.json;

import evenroute.evaluation.Activity;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.ReportedGaps;
import evenroute.format.Wording;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.internal.Keywords;
import evenroute.solver.Parameter;
import evenroute.solver.Progress;
import evenroute.solver.Settings;
import evenroute.solver.Solver;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the result file. It holds no timing, so a run that repeats gives the same bytes. */
public final class ResultWriter {
    static final int VERSION = 2;

    /**
     * What found a front.
     *
     * @param run for the method's own answer and its phases
     */
    public record Search(Solver method, Settings settings, long seed, Optional<Progress> run) {}

    private final Judge judge;
    private final Units units;
    private final Front front;
    private final Goal goal;

    private ResultWriter(Problem problem, Front front) {
        this.judge = new Judge(problem);
        this.units = problem.units();
        this.front = front;
        this.goal = front.goal();
    }

    public static void write(Scenario scenario, Front front, Optional<Search> search, OutputStream out)
            throws IOException {
        Problem problem = scenario.problem();
        ResultWriter writer = new ResultWriter(problem, front);
        JsonObject json = new JsonObject()
                .put("version", versionFor(front))
                .put("problem", problem.name())
                .putUnless("", "note", scenario.note())
                .putIf(
                        problem.units().hasClockTimes(),
                        "date",
                        String.valueOf(problem.units().date()))
                .put("metric", problem.units().metric())
                .putUnless("", "currency", problem.currency());
        if (problem.travel() instanceof StraightLines lines) {
            json.put("rounding", Keywords.of(lines.rounding()));
        }
        problem.progress().ifPresent(progress -> json.put("now", figure(progress.now())));
        search.ifPresent(found -> json.put("method", found.method().name())
                .put("parameters", parametersOf(found))
                .put("seed", found.seed()));
        json.put("goal", JsonSetup.withGoal(new JsonObject(), front.goal()))
                .put("meets_tolerances", front.meetsTolerances());
        if (!front.isEmpty()) {
            json.put("recommended", front.plans().indexOf(front.recommended()) + 1);
        }
        json.put("plans", front.plans().stream().map(writer::plan).toList())
                .put(
                        "outside_tolerances",
                        front.outsideTolerances().stream().map(writer::plan).toList());
        search.flatMap(Search::run).ifPresent(run -> writer.putAnswer(run, json));
        JsonOutput.write(json, out);
    }

    /** The answer is the last phase's plan. It has a number only if it is on the front. */
    private void putAnswer(Progress run, JsonObject json) {
        run.answer()
                .map(front.plans()::indexOf)
                .filter(index -> index >= 0)
                .ifPresent(index -> json.put("answer", index + 1));
        json.putUnless(
                List.of(),
                "phases",
                run.trace().phases().stream()
                        .map(phase -> new JsonObject().put("name", phase.name()).put("plan", plan(phase.plan())))
                        .toList());
    }

    /** A reader of version 1 passes over the keys that it lacks, which does no harm unless they hold a reload or what is done. */
    private static int versionFor(Front front) {
        boolean reloads = front.allPlans().stream()
                .flatMap(plan -> plan.routes().stream())
                .anyMatch(
                        route -> route.trips() > 1 || route.activities().get(0).isDone());
        return reloads ? VERSION : 1;
    }

    /** All of them, since a later version may have other defaults. */
    private static JsonObject parametersOf(Search search) {
        JsonObject json = new JsonObject();
        for (Parameter<?> parameter : search.method().parameters()) {
            json.put(
                    parameter.name(),
                    search.settings().values().getOrDefault(parameter.name(), parameter.defaultText()));
        }
        return json;
    }

    private JsonObject plan(JudgedPlan plan) {
        JsonObject gaps = new JsonObject();
        ReportedGaps.worthShowing(goal)
                .forEach(resource -> gaps.put(Keywords.of(resource), figure(plan.gap(resource))));
        return new JsonObject()
                .put("vehicles", plan.vehicles())
                .put("distance", figure(plan.distance()))
                .put("time", figure(plan.time()))
                .put("work", figure(plan.work()))
                .put("waiting", figure(plan.waiting()))
                .put("balance", figure(plan.balance(goal.balance())))
                .put("levels_down", front.levelsDown(plan))
                .put("gaps", gaps)
                .putIf(plan.standing().isPresent(), "changes", plan.changes())
                .putUnless(
                        List.of(),
                        "flags",
                        plan.flags().stream().map(ResultWriter::flag).toList())
                .putIf(plan.cost() > 0 || goal.has(Objective.COST), "cost", figure(plan.cost()))
                .putIf(plan.fees() > 0, "fees", figure(plan.fees()))
                .put("routes", plan.routes().stream().map(this::drivenRoute).toList())
                .put("unserved", unserved(plan));
    }

    /** Every stop that is on no route. One that is left to a courier has its fee. */
    private List<JsonObject> unserved(JudgedPlan plan) {
        Map<String, String> reasons = UnservedReasons.of(judge, plan);
        List<JsonObject> unserved = new ArrayList<>();
        for (Stop stop : plan.unserved()) {
            JsonObject json = new JsonObject().put("stop", stop.id());
            unserved.add(
                    goal.leavesToCourier(stop, judge.pins())
                            ? json.put("reason", Wording.leftToCourier(stop, judge.figures(), reasons))
                                    .put("fee", figure(stop.fee().orElseThrow()))
                            : json.put("reason", reasons.get(stop.id())));
        }
        return unserved;
    }

    private JsonObject drivenRoute(JudgedRoute route) {
        return new JsonObject()
                .put("vehicle", route.vehicle().id())
                .putUnless("", "driver", route.vehicle().driver())
                .put("stops", route.route().stops())
                .put("distance", figure(route.distance()))
                .put("duration", figure(route.duration()))
                .put("work", figure(route.work()))
                .put("waiting", figure(route.waiting()))
                .putIf(route.cost() > 0, "cost", figure(route.cost()))
                .put("load", route.load().stream().map(ResultWriter::figure).toList())
                .put("departure", moment(route.departure()))
                .put("finish", moment(route.finish()))
                .put(
                        "activities",
                        route.activities().stream().map(this::activity).toList());
    }

    private static JsonObject flag(Violation flag) {
        return new JsonObject()
                .put("rule", Keywords.of(flag.rule()))
                .put("vehicle", flag.vehicle())
                .putIf(flag.stop() != null, "stop", String.valueOf(flag.stop()))
                .put("message", flag.message());
    }

    private JsonObject activity(Activity activity) {
        JsonObject json = new JsonObject().put("type", Keywords.of(activity.type()));
        activity.place().ifPresent(place -> json.put("id", place.id()));
        activity.fetched().stream()
                .filter(stop -> !activity.isDone())
                .findFirst()
                .flatMap(judge.commitments().goods()::strandedOn)
                .ifPresent(vehicle -> json.put("from", vehicle));
        return json.putUnless(List.of(), "orders", activity.fetched())
                .put("start", figure(activity.start()))
                .put("end", figure(activity.end()))
                .putUnless(false, "done", activity.isDone());
    }

    private Object moment(double time) {
        return units.hasClockTimes() ? new Figures(units).time(time) : figure(time);
    }

    /** Three to eight decimals: enough to tell any two plans of a front apart, without the noise of binary sums. */
    private static BigDecimal figure(double value) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).setScale(8, RoundingMode.HALF_UP).stripTrailingZeros();
        return rounded.setScale(Math.max(3, rounded.scale()), RoundingMode.UNNECESSARY);
    }
}
