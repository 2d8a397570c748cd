package evenroute.format.benchmark;

import evenroute.format.Text;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Units;
import evenroute.model.Window;
import evenroute.model.internal.SizeLimit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        List<Stop> nodes = nodes();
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
        Problem problem = new Problem(name, depots, stops, VrplibFleet.read(file, depots), travel, Units.BARE);
        return new Scenario(problem, Map.of(), List.of(), "", warnings());
    }

    private List<Stop> nodes() {
        List<Place> places = places();
        if (file.has("CAPACITY")) {
            file.requiredSection("DEMAND");
        }
        double[] demand = file.amounts("DEMAND", size, "node", 0);
        double[] service = file.amounts("SERVICE_TIME", size, "node", 0);
        List<Window> windows = windows();
        return IntStream.range(0, size)
                .mapToObj(i -> Stop.at(places.get(i))
                        .withDemand(demand[i])
                        .withService(service[i])
                        .withWindow(windows.get(i)))
                .toList();
    }

    private List<Place> places() {
        Optional<Line> type =
                file.key("NODE_COORD_TYPE").filter(line -> !line.text().matches("(?i)(TWOD|NO)_COORDS"));
        if (type.isPresent()) {
            throw type.get()
                    .error("Evenroute does not support NODE_COORD_TYPE "
                            + type.get().text() + ".");
        }
        Optional<Section> positions = file.section("NODE_COORD").or(() -> file.section("DISPLAY_DATA"));
        if (positions.isEmpty()) {
            return IntStream.rangeClosed(1, size)
                    .mapToObj(node -> Place.withoutPosition(idOf(node)))
                    .toList();
        }
        List<Place> places = new ArrayList<>();
        for (Line row : positions.get().numbered(size, "node", "x", "y")) {
            List<String> cells = row.words();
            places.add(
                    Place.at(idOf(places.size() + 1), row.decimal(cells.get(1), "x"), row.decimal(cells.get(2), "y")));
        }
        return places;
    }

    private List<Window> windows() {
        if (!file.has("TIME_WINDOW") && !file.word("TYPE").orElse("").endsWith("TW")) {
            return Collections.nCopies(size, Window.ALWAYS);
        }
        return file.requiredSection("TIME_WINDOW").numbered(size, "node", "start", "end").stream()
                .map(row -> row.window(row.words().get(1), row.words().get(2)))
                .toList();
    }

    /** By node, the line that makes it a depot. A whole file with no list of them has its depot first. */
    private Map<Integer, Line> depotLines() {
        if (!file.has("DEPOT") && file.hasEof()) {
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
        if (node.demand(0) != 0
                || (node.service() != 0 && file.section("SERVICE_TIME").isPresent())) {
            throw listed.error("node " + number + " is a depot, and Evenroute does not support a demand or a service"
                    + " time at a depot.");
        }
        return new Depot(node.place(), node.window());
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Line last = file.lastLine();
        if (!file.hasEof()) {
            if (last.isUnfinished() && !last.text().endsWith(END_OF_DEPOTS)) {
                throw last.error("the file ends in the middle of this line, with no EOF. It seems to be cut short."
                        + " If it is whole, add a last line that says EOF.");
            }
            warnings.add(last.remark("the file ends with no EOF. It may be cut short."));
        }
        if (file.has("VEHICLES_FIXED_COST") || file.has("VEHICLES_UNIT_DISTANCE_COST")) {
            warnings.add("The vehicles have costs. Each plan shows its cost, but the search does not minimise it.");
        }
        return warnings;
    }
}
