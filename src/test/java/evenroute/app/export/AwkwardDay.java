package evenroute.app.export;

import evenroute.app.platform.ExportSettings;
import evenroute.drawing.map.MapLayout;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.Handout;
import evenroute.model.Baseline;
import evenroute.model.Depot;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A day whose text trips careless writers. Every leg is 2.5 km and 10 minutes, every stop takes 5, and both vehicles
 * leave at 08:00. The last stop is too heavy for either.
 */
final class AwkwardDay {
    static final String POLISH = "Żabka Łódź";
    static final String GREEK = "Φούρνος Αθηνά";
    static final String RUSSIAN = "Пекарня «Ёлка»";
    static final String FORMULA = "=HYPERLINK(\"x\";1,5)";
    static final String MARKUP = "Tom & <Jerry> ]]> _x0041_";
    static final String VAN = "../van";
    static final String LORRY = "CON:";

    /** Routes of 7.5 km each. */
    static final Plan PLAN =
            new Plan(List.of(new Route(VAN, List.of("007", "b")), new Route(LORRY, List.of("-c", "d"))));

    /** Routes of 5, 7.5 and 5 km. */
    private static final Plan TODAY = new Plan(List.of(
            new Route(VAN, List.of("007")), new Route(LORRY, List.of("b", "-c")), new Route("spare", List.of("d"))));

    private AwkwardDay() {}

    static Scenario scenario() {
        List<Stop> stops = List.of(
                stop("007", POLISH, 1, 1.5, Map.of("Phone", "+48 42 000")).withWindow(new Window(8 * 60, 9 * 60)),
                stop("b", GREEK, 2, 2, Map.of("Phone", "0030", "Note", "Ring twice\nthen knock")),
                stop("-c", FORMULA, 3, 3, Map.of()),
                stop("d", MARKUP + "\u0007", 4, 4, Map.of()),
                stop("e", RUSSIAN, 5, 99, Map.of("Phone", "@shop")));
        double[][] km = new double[6][6];
        double[][] minutes = new double[6][6];
        for (int i = 0; i < 6; i++) {
            Arrays.fill(km[i], 2.5);
            Arrays.fill(minutes[i], 10);
            km[i][i] = 0;
            minutes[i][i] = 0;
        }
        Vehicle vehicle = SmallProblems.VAN.withCapacity(10);
        Problem problem = new Problem(
                "Monday & <co>",
                List.of(new Depot(new Place("0", "Yard", "1 Quay", new Position(19, 51)), Window.ALWAYS)),
                stops,
                List.of(VAN, LORRY, "spare").stream()
                        .map(id -> new VehicleType(vehicle.withId(id), 1))
                        .toList(),
                new TravelTable(List.of("0", "007", "b", "-c", "d", "e"), km, minutes, true),
                Units.clockTimesOn(LocalDate.of(2027, 3, 1)).withLoads(List.of("kg")));
        return Scenario.of(problem).withBaselines(List.of(new Baseline("Today", TODAY, Map.of())));
    }

    private static Stop stop(String id, String name, int number, double kg, Map<String, String> details) {
        Place place = new Place(id, name, number + " Mill Lane", new Position(19 + number / 100.0, 51.02));
        return new Stop(place, List.of(kg), 5, Window.ALWAYS, Set.of(), 0, details);
    }

    static Handout handout() {
        return handout(scenario(), PLAN);
    }

    static Handout handout(Scenario scenario, Plan plan) {
        JudgedPlan judged = new Judge(scenario.problem()).judge(plan);
        return Handout.of(scenario, judged, Front.of(Goal.DEFAULT, List.of(judged)), MapLayout::of);
    }

    static Path written(Export kind, Handout handout, Path folder) {
        Path file = folder.resolve(kind.ending());
        kind.write(file, handout, ExportSettings.USUAL);
        return file;
    }
}
