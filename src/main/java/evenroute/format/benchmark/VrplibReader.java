package evenroute.format.benchmark;

import evenroute.format.Text;
import evenroute.model.Depot;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Units;
import evenroute.model.internal.SizeLimit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a VRPLIB problem. Whatever it cannot express is refused by name. */
public final class VrplibReader {
    private static final Pattern SIGN =
            Pattern.compile("(?im)^\\h*((NAME|TYPE|DIMENSION)\\h*:|(NODE_COORD|EDGE_WEIGHT)_SECTION)");
    private static final String END_OF_DEPOTS = "-1";

    private final VrplibFile file;
    private final int size;

    private VrplibReader(VrplibFile file) {
        this.file = file;
        Line dimension = file.requiredKey("DIMENSION");
        this.size = dimension.whole(dimension.text(), "DIMENSION", 2, Integer.MAX_VALUE);
        VrplibSize.check(dimension, file.word("EDGE_WEIGHT_TYPE").orElse(""));
    }

    public static boolean recognises(Text text) {
        return SIGN.matcher(text.start()).find();
    }

    public static Scenario read(Text text) {
        VrplibSize.checkHeadOf(text);
        return new VrplibReader(new VrplibFile(text)).scenario(text.name());
    }

    /** The file counts nodes from 1, and its solutions from 0. Ids follow the solutions. */
    static String idOf(int node) {
        return Integer.toString(node - 1);
    }

    private Scenario scenario(String fileName) {
        Travel travel = VrplibTravel.read(file, size);
        VrplibNodes listing = new VrplibNodes(file, size);
        List<Stop> nodes = listing.stops();
        Map<Integer, Line> depotLines = depotLines();
        List<Depot> depots = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        for (int node = 1; node <= size; node++) {
            Line listed = depotLines.get(node);
            if (listed == null) {
                stops.add(nodes.get(node - 1));
            } else {
                depots.add(depot(nodes.get(node - 1), node, listed));
            }
        }
        SizeLimit.STOPS.check(fileName + " has", stops.size(), "customers");
        SizeLimit.DEPOTS.check(fileName + " has", depots.size(), "depots");
        String name = file.key("NAME")
                .map(Line::text)
                .filter(given -> !given.isEmpty())
                .orElse(fileName);
        int kinds = listing.kindsOfLoad();
        Problem problem = new Problem(
                        name, depots, stops, new VrplibFleet(file, depots, kinds).read(), travel, unitsOf(kinds))
                .withShipments(listing.shipments(depotLines.keySet()));
        return new Scenario(problem, Map.of(), List.of(), "", warnings(listing, problem));
    }

    private static Units unitsOf(int kinds) {
        return kinds == 1
                ? Units.BARE
                : Units.BARE.withLoads(IntStream.rangeClosed(1, kinds)
                        .mapToObj(kind -> "load " + kind)
                        .toList());
    }

    /** By node, the line that makes it a depot. A tour, or a whole file with no list of them, has its depot first. */
    private Map<Integer, Line> depotLines() {
        if (!file.has("DEPOT") && (file.hasEof() || file.type().endsWith("TSP"))) {
            return Map.of(1, file.lastLine());
        }
        Section section = file.requiredSection("DEPOT");
        Map<Integer, Line> depots = new HashMap<>();
        for (Line row : section.rows()) {
            for (String word : row.words()) {
                if (!word.equals(END_OF_DEPOTS) && depots.put(row.whole(word, "the depot", 1, size), row) != null) {
                    throw row.error("node " + word + " is listed as a depot twice.");
                }
            }
        }
        if (depots.isEmpty() || depots.size() == size) {
            throw section.end().error("DEPOT_SECTION lists " + (depots.isEmpty() ? "no" : "every") + " node.");
        }
        return depots;
    }

    private Depot depot(Stop node, int number, Line listed) {
        // The key SERVICE_TIME is for customers only.
        boolean hasService = node.service() != 0 && file.key("SERVICE_TIME").isEmpty();
        if (hasService
                || node.demand().stream().anyMatch(amount -> amount != 0)
                || !node.pickup().isEmpty()
                || node.fee().isPresent()
                || node.ready() > 0) {
            throw listed.error(
                    "node " + number + " is a depot, and Evenroute does not support a demand, a pickup, a prize,"
                            + " a release time or a service time at a depot.");
        }
        return new Depot(node.place(), node.window());
    }

    private List<String> warnings(VrplibNodes listing, Problem problem) {
        List<String> warnings = new ArrayList<>();
        Line last = file.lastLine();
        if (!file.hasEof()) {
            if (last.isUnfinished() && !last.text().endsWith(END_OF_DEPOTS)) {
                throw last.error("the file ends in the middle of this line, with no EOF. It seems to be cut short."
                        + " If it is whole, add a last line that says EOF.");
            }
            warnings.add(last.remark("the file ends with no EOF. It may be cut short."));
        }
        if (listing.lacksLoads()) {
            warnings.add(last.remark("the file has no DEMAND_SECTION, so no stop takes any of the capacity."));
        }
        if (problem.depots().size() > 1
                && file.has("VEHICLES")
                && !file.has("VEHICLES_DEPOT")
                && !file.has("VEHICLES_RELOAD_DEPOT")) {
            warnings.add(
                    last.remark("the file has no VEHICLES_DEPOT_SECTION, so every vehicle starts at the first depot."));
        }
        return warnings;
    }
}
