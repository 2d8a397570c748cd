package evenroute.format.benchmark;

import evenroute.format.PlanFile;
import evenroute.format.Text;
import evenroute.model.Depot;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.internal.SizeLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a VRPLIB solution: lines such as {@code Route #1: 5 3 7}, and a cost. A depot's number inside a route is a reload. */
public final class SolutionReader {
    private static final Pattern ROUTE = Pattern.compile("(?im)^\\h*Route\\h*#?\\h*(\\d+)\\h*:(.*)$");
    private static final Pattern COST = Pattern.compile("(?i)Cost\\h*[:=]?\\h*(\\S+)");

    private SolutionReader() {}

    public static boolean recognises(Text text) {
        return ROUTE.matcher(text.start()).find();
    }

    public static PlanFile read(Text text, Problem problem) {
        NodeNumbers nodes = new NodeNumbers(problem);
        Set<String> depots = problem.depots().stream().map(Depot::id).collect(Collectors.toSet());
        List<Route> routes = new ArrayList<>();
        OptionalDouble cost = OptionalDouble.empty();
        List<Line> lines = Line.allOf(text.within(SizeLimit.SOLUTION_MEGABYTES));
        for (Line line : lines) {
            Matcher route = ROUTE.matcher(line.text());
            Matcher stated = COST.matcher(line.text());
            if (route.matches()) {
                List<String> calls = withoutEnds(stops(line.with(route.group(2)), nodes), depots);
                routes.add(Route.calling("", calls, depots::contains));
            } else if (stated.matches()) {
                cost = OptionalDouble.of(line.amount(stated.group(1), "the cost"));
            } else if (!line.startsWithLetter() || line.text().matches("(?i)Route\\b.*")) {
                throw line.error(Text.quote(line.text()) + " is not a route. Write it as Route #1: 5 3 7.");
            }
        }
        List<String> warnings = new ArrayList<>();
        if (cost.isEmpty()) {
            warnings.add(lines.get(lines.size() - 1).remark("the file ends with no Cost. It may be cut short."));
        }
        Drivers drivers = new Drivers(problem, routes);
        if (drivers.areGuessed()) {
            warnings.add(text.name() + " names no vehicles, and the fleet is mixed. Each route was given one that"
                    + " can drive it, where there is one.");
        }
        return new PlanFile(List.of(new PlanFile.Entry("1", drivers.plan(), cost)), warnings);
    }

    private static List<String> stops(Line line, NodeNumbers nodes) {
        return line.words().stream()
                .map(word -> nodes.idOf(line.whole(word, "a stop", 0, Integer.MAX_VALUE)))
                .toList();
    }

    /** Some solvers write the depot at both ends. */
    private static List<String> withoutEnds(List<String> stops, Set<String> depots) {
        int from = !stops.isEmpty() && depots.contains(stops.get(0)) ? 1 : 0;
        int to = stops.size() - (stops.size() > from && depots.contains(stops.get(stops.size() - 1)) ? 1 : 0);
        return stops.subList(from, to);
    }
}
