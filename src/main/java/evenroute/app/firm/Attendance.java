package evenroute.app.firm;

import evenroute.app.edit.DayChanges;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Who is off, or works other hours, on one day. A driver is meant by name, plate or vehicle's id. */
public final class Attendance {
    private Attendance() {}

    public static Scenario off(Scenario day, String driver) {
        return DayChanges.withoutVehicle(day, vehicleOf(day.problem(), driver), Plan.EMPTY);
    }

    /** An open end stays as it is. */
    public static Scenario working(Scenario day, String driver, Window hours) {
        String id = vehicleOf(day.problem(), driver);
        List<VehicleType> fleet = new ArrayList<>();
        for (VehicleType type : DayChanges.withRowFor(day.problem(), id, Plan.EMPTY)) {
            Vehicle vehicle = type.vehicle();
            double from = hours.hasStart() ? hours.from() : vehicle.shift().from();
            double to = hours.hasEnd() ? hours.to() : vehicle.shift().to();
            if (vehicle.id().equals(id) && from >= to) {
                throw new BadInputException(Figures.nameOf(vehicle) + " would have no time left of their shift, "
                        + Figures.of(day.problem()).window(vehicle.shift()) + ". Give both ends, or take them off.");
            }
            fleet.add(vehicle.id().equals(id) ? new VehicleType(vehicle.withShift(new Window(from, to)), 1) : type);
        }
        return day.withProblem(day.problem().withFleet(fleet));
    }

    private static String vehicleOf(Problem day, String driver) {
        List<Vehicle> found = day.vehicles().stream()
                .filter(vehicle -> Stream.of(vehicle.id(), vehicle.driver(), vehicle.plate())
                        .anyMatch(name -> !name.isEmpty() && name.equalsIgnoreCase(driver.strip())))
                .toList();
        if (found.size() != 1) {
            List<String> known = (found.isEmpty()
                            ? day.vehicles().stream()
                                    .map(vehicle -> vehicle.driver().isEmpty() ? vehicle.id() : vehicle.driver())
                            : found.stream().map(Vehicle::id))
                    .limit(30)
                    .toList();
            throw new BadInputException(
                    (found.isEmpty() ? "No driver or vehicle at work today is called " : "Several vehicles are called ")
                            + Text.quote(driver) + ". " + Spelling.advice(driver, known));
        }
        return found.get(0).id();
    }
}
