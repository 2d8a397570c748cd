package example;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.library.Evenroute;
import evenroute.library.Planner;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import java.nio.file.Path;
import java.time.Duration;

/** The example of docs/library.md. It lies outside Evenroute's packages, as anybody's program would. */
public final class PlanADay {
    private PlanADay() {}

    public static void main(String[] args) {
        Scenario day = Evenroute.open(Path.of(args[0]));
        Front front = Planner.of(day).withTimeLimit(Duration.ofSeconds(2)).solve();
        for (JudgedPlan plan : front.plans()) {
            System.out.printf(
                    "%d vehicles, %.1f km, work within %.0f min%n",
                    plan.vehicles(), plan.distance(), plan.gap(Resource.WORK));
        }
        Evenroute.writeSchedule(Path.of(args[1]), day, front.recommended());
    }
}
