package evenroute.cli;

import evenroute.app.roads.Geocoding;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.GreatCircles;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import evenroute.model.VehicleType;
import evenroute.model.internal.FleetOnRoads;
import evenroute.model.internal.Keywords;
import evenroute.model.internal.RoadKind;
import evenroute.model.internal.RoadSetup;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The first lines of a report: what the problem is, and on what terms it is solved or judged. */
final class ReportHeading {
    private ReportHeading() {}

    static List<String> of(Scenario scenario, Goal goal) {
        Problem problem = scenario.problem();
        List<String> lines = new ArrayList<>();
        lines.add(problem.name()
                + (problem.units().hasClockTimes() ? ", " + problem.units().date() : "") + ": "
                + Figures.count(problem.stops().size(), "stop") + ", "
                + (problem.shipments().isEmpty()
                        ? ""
                        : Figures.count(problem.shipments().size(), "shipment") + " among them, ")
                + Figures.count(problem.depots().size(), "depot") + ", " + fleet(problem) + ".");
        if (!scenario.note().isEmpty()) {
            lines.addAll(Terminal.wrapped(scenario.note(), "Note: ", "      "));
        }
        lines.add("Legs: "
                + problem.roads()
                        .map(roads -> "on the roads of " + roads.setup().inWords() + "; " + RoadSetup.CREDIT)
                        .orElse(legs(problem.travel()))
                + ".");
        List<RoadKind> kinds = FleetOnRoads.kindsOf(problem);
        if (problem.roads().stream()
                .anyMatch(roads -> !List.of(roads.setup().usualKind()).containsAll(kinds))) {
            String each = kinds.stream().map(RoadKind::inWords).collect(Collectors.joining("; "));
            lines.addAll(Terminal.wrapped("Each vehicle keeps to its own limits: " + each + ".", "      ", "      "));
        }
        FleetOnRoads.warnings(problem).forEach(warning -> lines.addAll(Terminal.wrapped(warning, "Note: ", "      ")));
        List<Geocoding.Entry> addresses = Geocoding.of(problem);
        if (!addresses.isEmpty()) {
            lines.add("Looked up " + Geocoding.summary(addresses) + ".");
        }
        Resource balanced = goal.balance().resource();
        String carried = problem.vehicles().stream()
                .filter(vehicle -> vehicle.carried().containsKey(balanced))
                .map(vehicle -> Figures.nameOf(vehicle)
                        + (vehicle.carried(balanced) > 0 ? " +" : " ")
                        + Figures.of(problem).amount(vehicle.carried(balanced), balanced))
                .collect(Collectors.joining(", "));
        if (!carried.isEmpty()) {
            lines.addAll(Terminal.wrapped(carried + ".", "Carried from earlier days: ", "      "));
        }
        if (!goal.tolerances().isEmpty()) {
            Figures figures = new Figures(problem.units());
            lines.add(goal.tolerances().entrySet().stream()
                    .map(limit -> nameOf(Balance.gapOf(limit.getKey())) + " up to "
                            + figures.amount(limit.getValue(), limit.getKey()))
                    .collect(Collectors.joining(", ", "Tolerances: ", ".")));
        }
        return lines;
    }

    static String ofRun(Solver method, Request request, Progress result, boolean interrupted) {
        Goal goal = request.goal();
        String objectives = goal.objectives().stream()
                .sorted(Comparator.comparing(objective -> !objective.isTotal()))
                .map(objective -> objective == Objective.BALANCE ? nameOf(goal.balance()) : Keywords.of(objective))
                .collect(Collectors.joining(", "));
        return "Search: " + method.name() + " for " + objectives + "; seed " + request.seed() + ", "
                + (interrupted ? "stopped after " : "") + Figures.count(result.iterations(), "iteration") + " in "
                + Figures.number(result.seconds(), 1) + " s.";
    }

    /** Such as "duration gap". */
    static String nameOf(Balance balance) {
        String resource = Keywords.of(balance.resource());
        return switch (balance.measure()) {
            case GAP -> resource + " gap";
            case RELATIVE_GAP -> "relative " + resource + " gap";
            case LARGEST -> "largest " + resource;
        };
    }

    private static String fleet(Problem problem) {
        return problem.hasUnlimitedFleet()
                ? "as many vehicles as needed"
                : Figures.count(
                        problem.fleet().stream().mapToLong(VehicleType::count).sum(), "vehicle");
    }

    private static String legs(Travel travel) {
        if (travel instanceof StraightLines lines) {
            return "straight lines, rounding " + Keywords.of(lines.rounding());
        }
        return travel instanceof GreatCircles ? "as the crow flies, not rounded" : "from a table, not rounded";
    }
}
