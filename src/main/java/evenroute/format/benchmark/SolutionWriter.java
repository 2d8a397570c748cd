package evenroute.format.benchmark;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Vehicle;
import evenroute.model.internal.RoadSetup;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes a VRPLIB solution, which {@link SolutionReader} reads back with the same vehicles. */
public final class SolutionWriter {
    private SolutionWriter() {}

    /** Its "Cost" is the plan's distance, unless the goal minimises cost. */
    public static void write(Problem problem, JudgedPlan plan, Goal goal, OutputStream out) throws IOException {
        NodeNumbers nodes = new NodeNumbers(problem);
        StringBuilder text = new StringBuilder();
        int number = 0;
        for (List<String> calls : linesOf(problem.vehicles(), plan)) {
            text.append("Route #").append(++number).append(':');
            calls.forEach(call -> text.append(' ').append(nodes.nodeOf(call)));
            text.append('\n');
        }
        double cost = goal.has(Objective.COST) ? plan.cost() : plan.distance();
        if (Double.isFinite(cost)) {
            text.append("Cost ").append(Figures.number(cost, 3)).append('\n');
        }
        if (problem.units().hasClockTimes()) {
            text.append("Date ").append(problem.units().date()).append('\n');
        }
        if (problem.roads().isPresent()) {
            text.append("Roads ").append(RoadSetup.CREDIT.replace("©", "(c)")).append('\n');
        }
        out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
    }

    /** Line k is vehicle k's. Where vehicles are alike, the idle ones at the end need none. */
    private static List<List<String>> linesOf(List<Vehicle> fleet, JudgedPlan plan) {
        List<String> ids = fleet.stream().map(Vehicle::id).toList();
        List<List<String>> lines = new ArrayList<>(Collections.nCopies(Math.max(1, fleet.size()), List.of()));
        for (JudgedRoute route : plan.routes()) {
            int line = ids.indexOf(route.vehicle().id());
            if (line >= 0 && lines.get(line).isEmpty()) {
                lines.set(line, route.route().calls());
            } else {
                lines.add(route.route().calls());
            }
        }
        boolean alike =
                fleet.stream().map(vehicle -> vehicle.unnamed()).distinct().count() == 1;
        while (alike && lines.size() > 1 && lines.get(lines.size() - 1).isEmpty()) {
            lines.remove(lines.size() - 1);
        }
        return lines;
    }
}
