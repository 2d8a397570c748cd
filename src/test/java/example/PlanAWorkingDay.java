package example;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedPlan;
import evenroute.library.Planner;
import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Rounding;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.List;

/** The second example of docs/library.md. */
public final class PlanAWorkingDay {
    private PlanAWorkingDay() {}

    public static void main(String[] args) {
        Vehicle van = Vehicle.basedAt("yard")
                .withCapacity(10)
                .withReload(Reload.taking(20))
                .withBreaks(List.of(new Break.Within(30, new Window(90, 100))))
                .withCosts(new Costs(1, 0, 50));
        List<Stop> stops = List.of(
                Stop.at(Place.at("bakery", 10, 0)).withDemand(10).withWindow(new Window(0, 10)),
                Stop.at(Place.at("hotel", 0, 40)).withDemand(10).withPickup(4).withService(10),
                Stop.at(Place.at("farm", -100, 0)).withDemand(1).withFee(15));
        Depot yard = new Depot(Place.at("yard", 0, 0), Window.ALWAYS);
        StraightLines legs = new StraightLines(Rounding.EXACT, 1);
        Problem day = new Problem("Monday", List.of(yard), stops, List.of(new VehicleType(van, 1)), legs, Units.METRIC);

        Planner planner = Planner.of(day).withGoal(Goal.DEFAULT.minimising(Objective.COST));
        JudgedPlan plan = planner.withIterations(200).solve().cheapest();
        for (Activity activity : plan.routes().get(0).activities()) {
            String place = activity.place().map(Place::id).orElse("");
            System.out.printf("%3.0f %s %s%n", activity.start(), activity.type(), place);
        }
        System.out.printf("Cost %.0f, of which fees %.0f%n", plan.cost(), plan.fees());
    }
}
