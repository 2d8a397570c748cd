package evenroute.testing;

import evenroute.model.Plan;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.VehicleType;
import java.util.List;
import java.util.stream.IntStream;

/** {@link WorkbenchFixture#LINE} with three like vans, whose drivers have names. */
public final class NamedDrivers {
    public static final Scenario DAY = WorkbenchFixture.LINE.withProblem(WorkbenchFixture.LINE
            .problem()
            .withFleet(List.of(van("A1", "Anna Roig"), van("B2", "Bernat Sol"), van("C3", "Carla Pons"))));

    private NamedDrivers() {}

    /** The stops of Anna, Bernat and Carla in turn, between spaces; empty for one who has no route. */
    public static Plan plan(String... routes) {
        return new Plan(IntStream.range(0, routes.length)
                .filter(driver -> !routes[driver].isEmpty())
                .mapToObj(driver -> new Route(
                        DAY.problem().fleet().get(driver).vehicle().id(), List.of(routes[driver].split(" ", -1))))
                .toList());
    }

    private static VehicleType van(String id, String driver) {
        return new VehicleType(SmallProblems.VAN.withCapacity(4).withId(id).withDriver(driver), 1);
    }
}
