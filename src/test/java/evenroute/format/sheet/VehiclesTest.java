package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.texts;
import static evenroute.format.sheet.Days.withFleet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.DaySetup;
import evenroute.model.Costs;
import evenroute.model.Problem;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class VehiclesTest {
    private static final double NONE = Vehicle.NO_LIMIT;
    private static final String STOPS = """
            id,type,name,x,y,weight (kg),pallets
            N,depot,North yard,0,0,,
            S,depot,South yard,0,-5,,
            A,,,1,1,100,2
            """;

    private static List<VehicleType> fleet(String text) {
        return problem(withFleet(STOPS, text, PLAIN)).fleet();
    }

    @Test
    void everyColumnOfAFleetListIsRead() {
        List<VehicleType> fleet = fleet("""
                id,count,capacity (kg),capacity (pallets),depot,end,from,to,max_minutes,max_km,skills,cost_per_km,cost_per_hour,cost_per_vehicle
                van,3,900,4,N,S,08:00,17:00,480,150,"Cold, lift",£0.30,20,35
                bike,,,1,South yard,last stop,22:00,06:00,,,,,,
                spare,no limit,500,,s,,,,,,,,,
                """);

        assertThat(fleet)
                .containsExactly(
                        new VehicleType(
                                new Vehicle(
                                        "van",
                                        List.of(900.0, 4.0),
                                        "N",
                                        "S",
                                        new Window(480, 1020),
                                        480,
                                        150,
                                        Set.of("cold", "lift"),
                                        new Costs(0.3, 20, 35)),
                                3),
                        new VehicleType(
                                Vehicle.basedAt("S")
                                        .withId("bike")
                                        .withCapacity(NONE, 1)
                                        .withEnd(null)
                                        .withShift(new Window(1320, 1800)),
                                1),
                        new VehicleType(Vehicle.basedAt("S").withId("spare").withCapacity(500), VehicleType.UNLIMITED));
    }

    @Test
    void capacitiesFindTheirKindOfLoadInAnyOrderAndUnit() {
        Vehicle van = fleet("Vehicle,Depot,Max pallets,Payload (t),Max hours,Max miles\nvan,N,6,1.5,7.5,100")
                .get(0)
                .vehicle();

        assertThat(van.capacity()).containsExactly(1500.0, 6.0);
        assertThat(van.maxDuration()).isEqualTo(450);
        assertThat(van.maxDistance()).isCloseTo(160.9344, within(1e-9));
    }

    @Test
    void aPlainCapacityIsForTheFirstKindAndTheOthersAreSaidToHaveNoLimit() {
        DayReading reading = withFleet(STOPS, "id,depot,capacity\nvan,N,900", PLAIN);

        assertThat(problem(reading).fleet().get(0).vehicle().capacity()).containsExactly(900.0);
        assertThat(texts(reading)).singleElement().asString().contains("capacity in pallets", "no limit");
    }

    @Test
    void startAndEndAreTimesIfTheirCellsAre() {
        assertThat(fleet("name,start,end\nvan,8:00,5pm").get(0).vehicle().shift())
                .isEqualTo(new Window(480, 1020));
    }

    @Test
    void allBadCellsOfAFleetAreListedAtOnce() {
        DayReading reading = withFleet(STOPS, "id,count,depot,end,max_km\nvan,2.5,West,,-1\nvan,1,,East,", PLAIN);

        assertThat(reading.errors())
                .extracting(Finding::row, Finding::heading)
                .containsExactly(
                        tuple(2, "count"),
                        tuple(2, "depot"),
                        tuple(2, "max_km"),
                        tuple(3, "id"),
                        tuple(3, "depot"),
                        tuple(3, "end"));
        assertThat(reading.errors().get(1).text()).startsWith("fleet.csv").endsWith("Write one of: N, S.");
    }

    @Test
    void theUsualShiftAndCapacityFillWhatAListLeavesEmpty() {
        DaySetup setup = PLAIN.with(Option.SHIFT, "8-17").with(Option.CAPACITY, List.of("900", "4"));
        Problem day = problem(withFleet(STOPS, "id,depot,shift,pallets\nvan,N,,\nlorry,N,6-14,12", setup));

        assertThat(day.vehicles())
                .extracting(Vehicle::shift, Vehicle::capacity)
                .containsExactly(
                        tuple(new Window(480, 1020), List.of(900.0, 4.0)),
                        tuple(new Window(360, 840), List.of(900.0, 12.0)));
    }

    @Test
    void aUniformFleetIsSharedAmongTheDepotsUnlessOneIsNamed() {
        DaySetup five = PLAIN.with(Option.VEHICLES, "5");

        assertThat(problem(read(STOPS, five)).vehicles())
                .extracting(Vehicle::start)
                .containsExactly("N", "N", "N", "S", "S");
        assertThat(texts(read(STOPS, five))).singleElement().asString().contains("shared out");
        assertThat(problem(read(STOPS, five.with(Option.DEPOT, "S"))).vehicles())
                .extracting(Vehicle::start)
                .containsOnly("S");
    }

    @Test
    void anUnlimitedFleetIsNumberedFromOneAtEachOfSeveralDepots() {
        assertThat(problem(read(STOPS + "B,,,2,2,100,2", PLAIN)).vehicles())
                .extracting(Vehicle::id)
                .containsExactly("N-1", "N-2", "S-1", "S-2");
    }

    @Test
    void aSkillThatNoVehicleHasIsPointedOutBeforeSolving() {
        DayReading reading =
                withFleet("id,type,x,y,skills\nD,depot,0,0,\nA,,1,1,Cold.\nB,,1,2,lift", "id,skills\nvan,cold", PLAIN);

        assertThat(texts(reading))
                .singleElement()
                .asString()
                .contains("1 stop will be left unserved", "no vehicle has: lift.");
    }

    @Test
    void aDepotGivenByItsPositionGoesByTheOneNameThatTheVehiclesUse() {
        DaySetup setup = PLAIN.with(Option.DEPOT_AT, "0, 0");

        assertThat(problem(withFleet("id,x,y\nA,1,1", "id,depot,end\nvan,Yard,Yard", setup))
                        .vehicles())
                .extracting(Vehicle::start, Vehicle::end)
                .containsExactly(tuple("depot", "depot"));
        assertThat(withFleet("id,x,y\nA,1,1", "id,depot\nvan,North\nbike,South", setup)
                        .errors())
                .hasSize(2);
    }

    @Test
    void aUniformCapacityMayNameItsKind() {
        Problem day = problem(read(STOPS, PLAIN.with(Option.CAPACITY, List.of("pallets=4", "1.5 t"))));

        assertThat(day.vehicles().get(0).capacity()).containsExactly(1500.0, 4.0);
        assertThat(onlyError(read(STOPS, PLAIN.with(Option.CAPACITY, List.of("1", "2", "3")))))
                .contains("kg, pallets", "--capacity");
    }
}
