package evenroute.format.json;

import evenroute.evaluation.internal.Figures;
import evenroute.format.Text;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Rounding;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import evenroute.model.TravelTable;
import evenroute.model.Units;
import evenroute.model.internal.Keywords;
import evenroute.model.internal.UsualSpeed;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** The "travel" of a problem file: a speed for straight lines, or tables. */
final class JsonTravel {
    private static final List<String> KEYS = List.of("speed", "pace", "rounding", "ids", "distances", "times", "roads");

    private JsonTravel() {}

    static Travel read(JsonValue root, Units units, boolean geographic) {
        double usualPace = units.metric() ? UsualSpeed.PACE : 1;
        if (!root.has("travel")) {
            return geographic ? new GreatCircles(usualPace) : new StraightLines(Rounding.EXACT, usualPace);
        }
        JsonValue travel = root.get("travel").allowing(KEYS);
        if (Stream.of("speed", "pace", "times").filter(travel::has).count() > 1) {
            throw travel.error("\"travel\" takes only one of \"speed\", \"pace\" and \"times\".");
        }
        double pace = travel.find("speed").map(JsonTravel::paceAt).orElseGet(() -> travel.amount("pace", usualPace));
        boolean tabled = Stream.of("ids", "distances", "times", "roads").anyMatch(travel::has);
        if (travel.has("rounding") && (tabled || geographic)) {
            throw travel.get("rounding").error("\"rounding\" is only for legs computed from x and y. Remove it.");
        }
        if (tabled) {
            return tables(travel, pace, geographic);
        }
        Rounding rounding = travel.find("rounding")
                .map(value -> value.keyword(Rounding.class))
                .orElse(Rounding.EXACT);
        return geographic ? new GreatCircles(pace) : new StraightLines(rounding, pace);
    }

    /** The legs of some kinds of vehicle, among a day's roads. */
    static TravelTable ofAnotherKind(JsonValue travel) {
        return tables(travel.allowing(List.of("ids", "distances", "times", "roads")), UsualSpeed.PACE, true);
    }

    private static double paceAt(JsonValue speed) {
        if (speed.number() < 0.001) {
            throw speed.mustBe("more than 0 km/h");
        }
        return 60 / speed.number();
    }

    private static TravelTable tables(JsonValue travel, double pace, boolean geographic) {
        Set<String> ids = new LinkedHashSet<>();
        for (JsonValue id : travel.get("ids").items()) {
            if (!ids.add(id.text())) {
                throw id.error("\"ids\" lists " + Text.quote(id.text()) + " twice.");
            }
        }
        double[][] distances = table(travel.get("distances"), ids.size());
        double[][] times =
                travel.find("times").map(table -> table(table, ids.size())).orElseGet(() -> timesAt(pace, distances));
        return travel.find("roads")
                .map(roads -> JsonRoads.checked(
                        roads, () -> new TravelTable(List.copyOf(ids), distances, times, JsonRoads.read(roads))))
                .orElseGet(() -> new TravelTable(List.copyOf(ids), distances, times, geographic));
    }

    private static double[][] timesAt(double pace, double[][] distances) {
        return Arrays.stream(distances)
                .map(row -> Arrays.stream(row)
                        .map(leg -> Double.isFinite(leg) ? leg * pace : leg)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][] table(JsonValue table, int size) {
        if (table.items().size() != size) {
            throw table.error("the table has " + Figures.count(table.items().size(), "row") + " for " + size + " ids.");
        }
        for (JsonValue row : table.items()) {
            double[] cells = row.row();
            if (cells.length != size) {
                throw row.error("the row has " + Figures.count(cells.length, "cell") + " for " + size + " ids.");
            }
            for (int column = 0; column < size; column++) {
                if (Double.isNaN(cells[column]) || cells[column] < 0) {
                    throw row.error("cell " + (column + 1) + " of the row must be a number from 0 up, or null where"
                            + " there is no way through.");
                }
            }
        }
        return table.items().stream().map(JsonValue::row).toArray(double[][]::new);
    }

    static JsonObject write(Travel travel) {
        if (travel instanceof StraightLines lines) {
            return new JsonObject()
                    .put("pace", lines.pace())
                    .putIf(lines.rounding() != Rounding.EXACT, "rounding", Keywords.of(lines.rounding()));
        }
        if (travel instanceof GreatCircles circles) {
            return new JsonObject().put("pace", circles.pace());
        }
        TravelTable table = (TravelTable) travel;
        List<Place> places = table.places();
        JsonObject json = new JsonObject()
                .put("ids", table.ids())
                .put("distances", rows(places, table::distance))
                .put("times", rows(places, table::time));
        return table.roads()
                .map(roads -> json.put("roads", JsonRoads.write(roads, table.ids())))
                .orElse(json);
    }

    private static List<double[]> rows(List<Place> places, ToDoubleBiFunction<Place, Place> leg) {
        return places.stream()
                .map(from -> places.stream()
                        .mapToDouble(to -> leg.applyAsDouble(from, to))
                        .toArray())
                .toList();
    }
}
