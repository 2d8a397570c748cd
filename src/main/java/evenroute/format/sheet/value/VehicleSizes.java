package evenroute.format.sheet.value;

import evenroute.format.sheet.grid.Cell;
import evenroute.model.RoadVehicle;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a vehicle's height in metres, its weight in tonnes, and its class. The cell's own unit comes before its title's. */
public final class VehicleSizes {
    private static final double METRES_A_FOOT = 0.3048;
    private static final double METRES_AN_INCH = 0.0254;
    private static final double TONNES_A_POUND = 0.00045359237;

    private static final Map<String, Double> METRES_IN = Map.of(
            "m",
            1.0,
            "metres",
            1.0,
            "meters",
            1.0,
            "cm",
            0.01,
            "mm",
            0.001,
            "ft",
            METRES_A_FOOT,
            "feet",
            METRES_A_FOOT,
            "inches",
            METRES_AN_INCH);
    private static final Map<String, Double> TONNES_IN =
            Map.of("t", 1.0, "tonnes", 1.0, "tons", 1.0, "kg", 0.001, "lb", TONNES_A_POUND, "lbs", TONNES_A_POUND);

    private static final Pattern FEET_AND_INCHES =
            Pattern.compile("(\\d{1,2}) ?(?:['’′]|ft) ?(?:(\\d{1,2}) ?(?:[\"”″]|['′]{2}|in)?)?");

    private static final Set<String> VANS = LooseText.setOf(
            "van car lcv transporter lieferwagen furgoneta fourgon camionnette furgone bestelwagen carrinha");
    private static final Set<String> LORRIES =
            LooseText.setOf("lorry truck hgv rigid artic lkw camion camiao caminhao vrachtwagen poidslourd");

    private VehicleSizes() {}

    /** Whether a column's title may end in this word. */
    public static boolean isUnit(String word) {
        return METRES_IN.containsKey(word) || TONNES_IN.containsKey(word);
    }

    public static double metres(CellRef ref, DecimalMarks marks) {
        Matcher imperial = FEET_AND_INCHES.matcher(ref.cell().folded());
        return imperial.matches()
                ? rounded(METRES_A_FOOT * Amounts.part(imperial, 1) + METRES_AN_INCH * Amounts.part(imperial, 2))
                : converted(ref, marks, METRES_IN, "is not a height. Write it as 2.6, 260 cm or 8'6\".");
    }

    public static double tonnes(CellRef ref, DecimalMarks marks) {
        return converted(ref, marks, TONNES_IN, "is not a weight. Write it as 7.5 t or 7500 kg.");
    }

    private static double converted(CellRef ref, DecimalMarks marks, Map<String, Double> units, String complaint) {
        Cell cell = ref.cell();
        String own = Numbers.unitOf(cell);
        if (!Numbers.isNumber(cell) || !(own.isEmpty() || units.containsKey(own))) {
            throw new BadValue(cell, complaint);
        }
        List<String> title = LooseText.of(ref.heading());
        Optional<String> unit =
                own.isEmpty() ? title.stream().filter(units::containsKey).findFirst() : Optional.of(own);
        double factor =
                unit.map(name -> Objects.requireNonNull(units.get(name))).orElse(1.0);
        return rounded(factor * Numbers.notNegative(cell, marks.number(ref)));
    }

    /** So that 380 cm passes under a bridge of 3.8 m. */
    private static double rounded(double figure) {
        return Math.rint(figure * 10_000) / 10_000;
    }

    public static RoadVehicle type(Cell cell) {
        String word = LooseText.key(cell.text());
        if (!VANS.contains(word) && !LORRIES.contains(word)) {
            throw new BadValue(cell, "is no class of vehicle on roads. Write van or lorry.");
        }
        return VANS.contains(word) ? RoadVehicle.VAN : RoadVehicle.LORRY;
    }
}
