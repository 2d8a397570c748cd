package evenroute.benchmark;

import static evenroute.model.Objective.BALANCE;
import static evenroute.model.Objective.DISTANCE;
import static evenroute.model.Objective.VEHICLES;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import evenroute.app.Methods;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.solver.Settings;
import evenroute.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * One way to run a paper's rows.
 *
 * @param label what sets it apart from the paper's own way; empty if nothing does
 */
record PaperSetup(String label, Solver method, Goal goal, Settings settings, PaperChoice choice) {
    private static final Balance DURATION_FACTOR = new Balance(Resource.DURATION, Measure.RELATIVE_GAP);

    /** For rows of one {@linkplain PaperRow#name name}. */
    static List<PaperSetup> of(List<PaperRow> rows) {
        PaperRow row = rows.get(0);
        return switch (row.paper()) {
            case "zhou-2013" -> zhou(row);
            case "kumar-2014" -> List.of(kumar(row));
            case "minocha-2011" -> List.of(minocha(row, rows.size()));
            case "ghoseiri-2010" -> List.of(ghoseiri(row));
            case "liu-2006" -> List.of(liu(row));
            default -> throw new IllegalArgumentException("There is no paper " + row.paper() + ".");
        };
    }

    private static PaperSetup asPublished(String name, PaperChoice choice) {
        Solver method = Methods.named(name);
        return new PaperSetup("", method, method.defaultGoal(), Settings.DEFAULTS, choice);
    }

    /** The paper defines its balance on distance, but prints figures that fit duration. */
    private static List<PaperSetup> zhou(PaperRow row) {
        if (row.variant().equals("single-objective")) {
            return List.of(asPublished("pareto-ga", PaperChoice.SHORTEST)
                    .changing(goal -> goal.withObjectives(DISTANCE).withBalance(DURATION_FACTOR)));
        }
        PaperSetup onDistance = asPublished("pareto-ga", PaperChoice.AS_FAIR).labelled("balance=distance");
        PaperSetup onDuration = asPublished("pareto-ga", PaperChoice.AS_FAIR)
                .labelled("balance=duration")
                .changing(goal -> goal.withBalance(DURATION_FACTOR));
        return List.of(onDistance, onDuration, onDuration.departingBy("local-search", "true"));
    }

    private static PaperSetup kumar(PaperRow row) {
        Set<Objective> objectives =
                row.variant().equals("bi-objective") ? Set.of(DISTANCE, VEHICLES) : Set.of(DISTANCE, VEHICLES, BALANCE);
        return asPublished("faga", PaperChoice.HIGHEST_AGGREGATE_FITNESS)
                .changing(goal -> goal.withObjectives(objectives));
    }

    private static PaperSetup minocha(PaperRow row, int printedPlans) {
        boolean atItsFleet = printedPlans > 1 || row.variant().equals("DR");
        return asPublished("hybrid-ga", atItsFleet ? PaperChoice.SAME_FLEET : PaperChoice.FEWEST_VEHICLES)
                .setting("fitness", row.variant());
    }

    private static PaperSetup ghoseiri(PaperRow row) {
        NamedCsvRecord levels = PaperRow.resource("aspiration-levels.csv").stream()
                .filter(line -> line.getField("instance").equals(row.instance()))
                .findFirst()
                .orElseThrow();
        return asPublished("goal-ga", PaperChoice.SAME_FLEET)
                .setting("distance-aspiration", levels.getField("distance"))
                .setting("vehicle-aspiration", levels.getField("vehicles"));
    }

    /** The paper sets both tolerances but prints only the one on load, so its own two gaps stand for them. */
    private static PaperSetup liu(PaperRow row) {
        return asPublished("savings", PaperChoice.SHORTEST)
                .changing(goal ->
                        goal.withTolerances(Map.of(Resource.LOAD, row.balance(), Resource.DURATION, row.timeGap())));
    }

    /** With a value that is not the paper's, which the label then names. */
    PaperSetup departingBy(String parameter, String value) {
        return setting(parameter, value).labelled(parameter + "=" + value);
    }

    private PaperSetup labelled(String word) {
        return new PaperSetup((label + " " + word).strip(), method, goal, settings, choice);
    }

    private PaperSetup setting(String parameter, String value) {
        return new PaperSetup(label, method, goal, settings.with(parameter, value), choice);
    }

    private PaperSetup changing(UnaryOperator<Goal> change) {
        return new PaperSetup(label, method, change.apply(goal), settings, choice);
    }
}
