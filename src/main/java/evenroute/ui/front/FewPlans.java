package evenroute.ui.front;

import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.moves.Refit;
import evenroute.model.Pins;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.workspace.Run;
import java.util.Collections;

/** Says why a front has fewer plans than the dispatcher would expect. */
final class FewPlans {
    private static final int FEW = 3;

    private FewPlans() {}

    /** Empty if there is nothing to explain. */
    static String why(Run run, Problem problem) {
        int found = run.found().size();
        int left = run.front().allPlans().size();
        if (run.isRunning()) {
            return "";
        }
        int locks = problem.pins().locks().size();
        if (left < found) {
            boolean heldFast = run.found().stream().anyMatch(plan -> breaksAHold(plan, problem));
            return (left == 0 ? "None" : left) + " of the " + found + " plans found " + (left > 1 ? "are" : "is")
                    + " left: "
                    + (heldFast
                            ? "the others do not keep your locks and pins."
                            : "since the day changed, the others break a rule or are beaten.")
                    + " Press Plan routes for new ones.";
        }
        return locks > 0 && left <= FEW
                ? "With " + Figures.count(locks, "route")
                        + " locked there is little to choose. Unlock some for more plans."
                : "";
    }

    private static boolean breaksAHold(Plan plan, Problem problem) {
        Pins pins = problem.pins();
        return !pins.isEmpty()
                && new Refit(problem)
                        .of(plan).routes().stream()
                                .anyMatch(route -> route.stops().stream()
                                                .anyMatch(stop -> !pins.allow(stop, route.vehicle()))
                                        || pins.lockOf(route.vehicle())
                                                .filter(lock ->
                                                        Collections.indexOfSubList(route.stops(), lock.stops()) != 0)
                                                .isPresent());
    }
}
