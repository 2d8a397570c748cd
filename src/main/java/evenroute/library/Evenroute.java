package evenroute.library;

import evenroute.app.export.Exporting;
import evenroute.app.open.Opening;
import evenroute.app.open.Samples;
import evenroute.app.roads.RoadMaps;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.PlanFile;
import evenroute.format.csv.CsvDialect;
import evenroute.model.Goal;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads problems, judges plans and writes them. {@link Planner} finds them. Safe to call from any thread. */
public final class Evenroute {
    private Evenroute() {}

    /**
     * Reads a list of stops (CSV, XLSX or XLS), Evenroute's JSON, Solomon's format, Li and Lim's, VRPLIB, or the problem in saved work.
     *
     * @param file whose format is told by its content
     * @return the problem, with the file's tolerances and any warnings
     * @throws BadInputException if the file cannot be used; the message says where, and how to mend it
     */
    public static Scenario open(Path file) {
        return Opening.open(file);
    }

    /**
     * Reads a problem that is built into the jar.
     *
     * @param name as {@code --help} lists it, such as {@code convenience-stores}
     * @return the problem, with its tolerances
     * @throws BadInputException if there is no such sample
     */
    public static Scenario sample(String name) {
        return Samples.open(name);
    }

    /**
     * Measures a day's legs on real roads, for each kind of vehicle in its fleet. Call it again after changing a place, or
     * a vehicle's class, height or weight: only what is new is measured.
     *
     * @param scenario whose places have latitudes and longitudes, or addresses
     * @param extract of OpenStreetMap: {@code .osm.pbf}, {@code .osm} or {@code .osm.gz}
     * @param mapCache a folder in which the extract is prepared once
     * @return the same day on those roads
     * @throws BadInputException if the extract cannot be used, or a depot has no road
     */
    public static Scenario onRoads(Scenario scenario, Path extract, Path mapCache) {
        return new RoadMaps(mapCache).onRoads(scenario, extract);
    }

    /**
     * Works out a plan's timetables and figures, and the rules that it breaks.
     *
     * @param problem the day that the plan is for
     * @param plan any plan, however broken
     * @return the plan with its figures
     */
    public static JudgedPlan judge(Problem problem, Plan plan) {
        return new Judge(problem).judge(plan);
    }

    /**
     * Says why a plan leaves stops out.
     *
     * @param problem the day that the plan is for
     * @param plan a plan of a front, or one from {@link #judge}
     * @return a sentence for each unserved stop, by its id
     */
    public static Map<String, String> whyUnserved(Problem problem, JudgedPlan plan) {
        return UnservedReasons.of(new Judge(problem), plan);
    }

    /**
     * Reads plans that have already been made, with their reloads.
     *
     * @param file a result file, a schedule CSV, a VRPLIB solution or saved work
     * @param problem the day that they are for
     * @return at least one, for {@link #judge}
     * @throws BadInputException if the file cannot be used
     */
    public static List<Plan> openPlans(Path file, Problem problem) {
        return Opening.openPlans(file, problem).plans().stream()
                .map(PlanFile.Entry::plan)
                .toList();
    }

    /**
     * Writes one plan's schedule as CSV, as {@code solve --csv} does.
     *
     * @param file replaced whole, or not at all
     * @param scenario the day that the plan is for
     * @param plan the plan to drive
     * @throws BadInputException if the file cannot be written
     */
    public static void writeSchedule(Path file, Scenario scenario, JudgedPlan plan) {
        Exporting.schedule(file, scenario, plan);
    }

    /**
     * Writes the schedule of a plan that may leave stops to a courier, which it then lists as such.
     *
     * @param file replaced whole, or not at all
     * @param scenario the day that the plan is for
     * @param plan the plan to drive
     * @param goal what the plan was made for
     * @throws BadInputException if the file cannot be written
     */
    public static void writeSchedule(Path file, Scenario scenario, JudgedPlan plan, Goal goal) {
        Exporting.schedules(file, scenario, goal, Map.of("1", plan), CsvDialect.USUAL);
    }

    /**
     * Writes a whole front as JSON, as {@code solve --out} does. {@link Planner#writeFront} also records what found it.
     *
     * @param file replaced whole, or not at all
     * @param scenario the day that the front is for
     * @param front the plans
     * @throws BadInputException if the file cannot be written
     */
    public static void writeFront(Path file, Scenario scenario, Front front) {
        Exporting.frontAsJson(file, scenario, front, Optional.empty());
    }
}
