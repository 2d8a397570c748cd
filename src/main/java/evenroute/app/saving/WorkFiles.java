package evenroute.app.saving;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.AtomicFile;
import evenroute.format.Input;
import evenroute.format.PlanFile;
import evenroute.format.TextFiles;
import evenroute.format.json.WorkReader;
import evenroute.format.json.WorkWriter;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Plan;
import evenroute.solver.Progress;
import evenroute.solver.Solver;
import evenroute.workspace.NamedPlan;
import evenroute.workspace.Work;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Saves and opens {@code .evenroute} files. Whatever goes wrong is thrown as a {@link BadInputException}. */
public final class WorkFiles {
    public static final String EXTENSION = WorkReader.EXTENSION;

    private WorkFiles() {}

    /** Whole or not at all. */
    public static void save(Path file, Work work) {
        AtomicFile.write(file, out -> WorkWriter.write(work, out));
    }

    /** The settings and runs may name only these methods. */
    public static Work open(Path file, List<Solver> methods) {
        return read(Input.of(file), methods);
    }

    public static boolean isNamedSo(Path file) {
        return WorkReader.isNamedSo(TextFiles.nameOf(file));
    }

    /** The name decides first, so that a damaged file is never taken for something else. */
    public static boolean holdsWork(Input input) {
        return WorkReader.isNamedSo(input.name()) || WorkReader.recognises(TextFiles.glanceAt(input));
    }

    public static Work read(Input input, List<Solver> methods) {
        try {
            return WorkReader.read(TextFiles.decode(input, null), methods);
        } catch (BadInputException refusal) {
            throw new BadInputException(refusal.getMessage() + " The file was left as it was.", refusal);
        }
    }

    /** The shown run's front by its numbers, then the shortlist and the edited plans by their names. */
    public static PlanFile plansOf(String name, Work work) {
        Map<String, Plan> plans = new LinkedHashMap<>();
        Optional<Progress> shown = work.shownRun()
                .map(run -> run.judgedBy(new Judge(work.scenario().problem())).progress());
        shown.map(Progress::front).ifPresent(found -> {
            Goal now = found.goal().withTolerances(work.setup().goal().tolerances());
            Front.of(now, found.allPlans())
                    .plans()
                    .forEach(plan -> plans.put(Integer.toString(plans.size() + 1), plan.plan()));
        });
        work.picks().shortlist().forEach(named -> add(named, plans));
        work.picks().edited().forEach(named -> add(named, plans));
        if (plans.isEmpty()) {
            throw new BadInputException(name + " holds no plan yet. Solve it first, or name a file of plans.");
        }
        return new PlanFile(
                        plans.entrySet().stream()
                                .map(plan -> new PlanFile.Entry(plan.getKey(), plan.getValue(), OptionalDouble.empty()))
                                .toList(),
                        List.of())
                .withAnswer(shown.flatMap(Progress::answer).map(JudgedPlan::plan));
    }

    /** Another plan of the same name gets a number. */
    private static void add(NamedPlan named, Map<String, Plan> plans) {
        String name = named.name();
        for (int number = 2; !plans.getOrDefault(name, named.plan()).equals(named.plan()); number++) {
            name = named.name() + " (" + number + ")";
        }
        plans.put(name, named.plan());
    }
}
