package evenroute.workspace.firm;

import evenroute.model.Problem;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import java.util.Map;
import java.util.stream.Collectors;

/** Says who drives each of a day's vehicles, so that a driver's record follows them from one vehicle to another. */
final class DriverNames {
    /** A larger row of the fleet stands for "as many as are needed", and is nobody in particular. */
    private static final int MOST_IN_A_ROW = 200;

    private final Map<String, Long> vehiclesByDriver;

    DriverNames(Problem day) {
        vehiclesByDriver = day.fleet().stream()
                .collect(Collectors.groupingBy(
                        type -> keyOf(type.vehicle().driver()), Collectors.summingLong(VehicleType::count)));
    }

    static boolean isPool(VehicleType type) {
        return type.count() > MOST_IN_A_ROW;
    }

    static String keyOf(String driver) {
        return CustomerIndex.plain(driver);
    }

    /** The id stands in for a name that is missing, and tells apart those that share one. */
    String driverOf(Vehicle vehicle) {
        if (vehicle.driver().isBlank()) {
            return vehicle.id();
        }
        boolean isShared = vehiclesByDriver.getOrDefault(keyOf(vehicle.driver()), 0L) > 1;
        return isShared ? vehicle.driver() + " (" + vehicle.id() + ")" : vehicle.driver();
    }
}
