package evenroute.model.internal;

import evenroute.model.RoadVehicle;
import evenroute.model.Vehicle;
import java.math.BigDecimal;

/**
 * All of a vehicle that decides which roads it may take.
 *
 * @param height in metres
 * @param weight in tonnes, when laden
 */
public record RoadKind(RoadVehicle type, double height, double weight) {
    /** Above these, a figure is surely in another unit. */
    public static final double MOST_METRES = 6;

    public static final double MOST_TONNES = 100;

    private static final RoadKind VAN = new RoadKind(RoadVehicle.VAN, 2, 3.5);
    private static final RoadKind LORRY = new RoadKind(RoadVehicle.LORRY, 4, 18);

    public static RoadKind usual(RoadVehicle type) {
        return type == RoadVehicle.VAN ? VAN : LORRY;
    }

    /** A vehicle that names no class has that of its weight, or else the given one. */
    static RoadKind of(Vehicle vehicle, RoadVehicle otherwise) {
        RoadVehicle byWeight = vehicle.weight() > VAN.weight ? RoadVehicle.LORRY : RoadVehicle.VAN;
        RoadKind usual = usual(vehicle.roadVehicle().orElse(vehicle.weight() > 0 ? byWeight : otherwise));
        return new RoadKind(
                usual.type,
                vehicle.height() > 0 ? vehicle.height() : usual.height,
                vehicle.weight() > 0 ? vehicle.weight() : usual.weight);
    }

    /** In metres. */
    public double width() {
        return type == RoadVehicle.VAN ? 2 : 3;
    }

    /** Whether it may drive wherever the other may. */
    public boolean isNoLargerThan(RoadKind other) {
        return type == other.type && height <= other.height && weight <= other.weight;
    }

    /** Such as "a van of 2.6 m and 3.5 t". */
    public String inWords() {
        return "a " + Keywords.of(type) + " of " + plain(height) + " m and " + plain(weight) + " t";
    }

    private static String plain(double figure) {
        return BigDecimal.valueOf(figure).stripTrailingZeros().toPlainString();
    }
}
