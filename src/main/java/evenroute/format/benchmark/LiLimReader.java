package evenroute.format.benchmark;

import evenroute.format.Text;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.internal.SizeLimit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads Li and Lim's benchmarks of pickups and deliveries, which have no headings. */
public final class LiLimReader {
    private static final List<String> FLEET = List.of("number of vehicles", "capacity", "speed");
    private static final List<String> COLUMNS =
            List.of("node", "x", "y", "load", "earliest start", "latest start", "service time", "pickup", "delivery");

    /** The fleet's three numbers, and then a row that starts with the depot's 0. */
    private static final Pattern OPENING =
            Pattern.compile("\\s*+\\d++(\\h++[\\d.]++){2}\\h*+\\R\\s*+0(\\h++-?[\\d.]++){8}");

    private LiLimReader() {}

    public static boolean recognises(Text text) {
        return OPENING.matcher(text.start()).lookingAt();
    }

    /** For a text that it {@linkplain #recognises recognises}. */
    public static Scenario read(Text text) {
        List<Line> lines = Line.firstOf(text, SizeLimit.STOPS.most() + 3);
        Line last = lines.get(lines.size() - 1);
        if (lines.size() < 3) {
            throw last.error("the file ends before its first customer. It seems to be cut short.");
        }
        if (!SizeLimit.STOPS.allows(lines.size() - 2)) {
            throw last.error("there are too many customers. " + SizeLimit.STOPS.refusal());
        }
        Map<Integer, Line> seen = new HashMap<>();
        List<Stop> stops = new ArrayList<>();
        List<PairedNode> ends = new ArrayList<>();
        for (Line row : lines.subList(1, lines.size())) {
            List<String> cells = row.cells(COLUMNS);
            int number = row.whole(cells.get(0), "the node's number", 0, Integer.MAX_VALUE);
            Line earlier = seen.put(number, row);
            if (earlier != null) {
                throw row.error("node " + number + " is already on line " + earlier.number() + ".");
            }
            String id = Integer.toString(number);
            stops.add(Stop.at(Place.at(id, row.decimal(cells.get(1), "x"), row.decimal(cells.get(2), "y")))
                    .withWindow(row.window(cells.get(4), cells.get(5)))
                    .withService(row.amount(cells.get(6), "the service time")));
            ends.add(PairedNode.of(row, number, id, List.of(cells.get(3), cells.get(7), cells.get(8))));
        }
        Stop base = stops.remove(0);
        if (!ends.remove(0).isInNoShipment() || base.service() != 0) {
            throw lines.get(1).error("node 0 is the depot, which can have no load, service time, pickup or delivery.");
        }
        return Scenario.of(new Problem(
                        text.name().replaceFirst("(?i)(?<=.)\\.txt$", ""),
                        List.of(new Depot(base.place(), base.window())),
                        stops,
                        List.of(fleet(lines.get(0), base.id())),
                        new StraightLines(Rounding.EXACT, 1),
                        Units.BARE)
                .withShipments(PairedNode.shipmentsOf(ends)));
    }

    private static VehicleType fleet(Line line, String depot) {
        List<String> cells = line.cells(FLEET);
        // Published files state 0 or 1, and in all of them time equals distance.
        line.whole(cells.get(2), "the speed", 0, 1);
        return new VehicleType(
                Vehicle.basedAt(depot).withCapacity(line.amount(cells.get(1), "the capacity")),
                line.whole(cells.get(0), "the number of vehicles", 1, Integer.MAX_VALUE));
    }
}
