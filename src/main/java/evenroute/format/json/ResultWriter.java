package evenroute.format.json;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.ReportedGaps;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.internal.Keywords;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Writes the result file. It holds no timing, so a run that repeats gives the same bytes. */
public final class ResultWriter {
    static final int VERSION = 1;

    private final Judge judge;
    private final Units units;
    private final Goal goal;

    private ResultWriter(Problem problem, Goal goal) {
        this.judge = new Judge(problem);
        this.units = problem.units();
        this.goal = goal;
    }

    public static void write(Scenario scenario, Front front, OutputStream out) throws IOException {
        Problem problem = scenario.problem();
        ResultWriter writer = new ResultWriter(problem, front.goal());
        JsonObject json = new JsonObject()
                .put("version", VERSION)
                .put("problem", problem.name())
                .putUnless("", "note", scenario.note())
                .putIf(
                        problem.units().hasClockTimes(),
                        "date",
                        String.valueOf(problem.units().date()))
                .put("metric", problem.units().metric());
        if (problem.travel() instanceof StraightLines lines) {
            json.put("rounding", Keywords.of(lines.rounding()));
        }
        json.put("goal", JsonSetup.withGoal(new JsonObject(), front.goal()))
                .put("meets_tolerances", front.meetsTolerances());
        if (!front.isEmpty()) {
            json.put("recommended", front.plans().indexOf(front.recommended()) + 1);
        }
        json.put("plans", front.plans().stream().map(writer::plan).toList())
                .put(
                        "outside_tolerances",
                        front.outsideTolerances().stream().map(writer::plan).toList());
        JsonOutput.write(json, out);
    }

    private JsonObject plan(JudgedPlan plan) {
        JsonObject gaps = new JsonObject();
        ReportedGaps.worthShowing(goal)
                .forEach(resource -> gaps.put(Keywords.of(resource), figure(plan.gap(resource))));
        List<JsonObject> unserved = new ArrayList<>();
        UnservedReasons.of(judge, plan)
                .forEach((stop, reason) ->
                        unserved.add(new JsonObject().put("stop", stop).put("reason", reason)));
        return new JsonObject()
                .put("vehicles", plan.vehicles())
                .put("distance", figure(plan.distance()))
                .put("balance", figure(plan.balance(goal.balance())))
                .put("gaps", gaps)
                .putIf(plan.cost() > 0, "cost", figure(plan.cost()))
                .put("routes", plan.routes().stream().map(this::drivenRoute).toList())
                .put("unserved", unserved);
    }

    private JsonObject drivenRoute(JudgedRoute route) {
        return route(route.route())
                .put("distance", figure(route.distance()))
                .put("duration", figure(route.duration()))
                .put("load", route.load().stream().map(ResultWriter::figure).toList())
                .put("departure", moment(route.departure()))
                .put("finish", moment(route.finish()));
    }

    static JsonObject route(Route route) {
        return new JsonObject().put("vehicle", route.vehicle()).put("stops", route.stops());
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
