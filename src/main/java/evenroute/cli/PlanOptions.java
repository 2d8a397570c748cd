package evenroute.cli;

import evenroute.app.FileContents;
import evenroute.app.Solving;
import evenroute.app.open.Opening;
import evenroute.app.roads.RoadMaps;
import evenroute.app.underway.DayUnderWay;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.PlanFile;
import evenroute.model.BadInputException;
import evenroute.model.DayProgress;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.workspace.OnShow;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A problem and plans that have already been made for it. */
final class PlanOptions {
    /**
     * What the files hold.
     *
     * @param source what messages call the file of plans
     * @param selected what the window had selected, if the plans are saved work's own
     */
    record Opened(
            Scenario scenario,
            Judge judge,
            Goal goal,
            String source,
            List<PlanFile.Entry> entries,
            Optional<PlanFile.Entry> answer,
            Optional<Plan> selected) {
        List<JudgedPlan> judged() {
            return entries.stream().map(entry -> judge.judge(entry.plan())).toList();
        }

        /** With no choice, the plan that was selected when the work was saved, or else the recommended one. */
        PlanFile.Entry chosen(@Nullable PlanChoice pick) {
            if (pick != null) {
                return picked(pick);
            }
            return selected.map(plan -> entries.stream()
                            .filter(entry -> entry.plan().equals(plan))
                            .findFirst()
                            .orElse(new PlanFile.Entry("selected", plan, OptionalDouble.empty())))
                    .orElseGet(() -> picked(PlanChoice.RECOMMENDED));
        }

        PlanFile.Entry picked(PlanChoice pick) {
            if (pick.isAnswer()) {
                return answer.orElseThrow(() -> new BadInputException("--pick cannot be " + pick + ": " + source
                        + " marks no plan as a method's own answer. Pick recommended, or a number."));
            }
            if (entries.size() == 1 && pick.rule().isPresent()) {
                return entries.get(0);
            }
            List<JudgedPlan> plans = judged();
            return entries.get(pick.indexIn(Front.of(goal, plans), plans)
                    .orElseThrow(() -> new BadInputException("--pick cannot be " + pick + ": " + source + " has "
                            + Figures.count(plans.size(), "plan")
                            + (pick.rule().isPresent() ? ", and all break a rule." : "."))));
        }
    }

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PLAN",
            description =
                    "A result file, a schedule CSV, a VRPLIB solution or saved work. Default: FILE, if that is saved work; else the held plan.")
    private @Nullable Path planFile;

    @Mixin
    private final FairnessOptions fairness = new FairnessOptions();

    @Mixin
    private final ObjectivesOption objectives = new ObjectivesOption();

    List<Path> inputs() {
        return Stream.concat(problem.inputs().stream(), Stream.ofNullable(planFile))
                .toList();
    }

    FirmOptions firm() {
        return problem.firm();
    }

    RoadMaps maps() {
        return problem.maps();
    }

    /** Passes on the files' warnings. */
    Opened open(Terminal terminal, UnderWayOptions underWay) {
        FileContents contents = problem.open(terminal);
        Scenario scenario = underWay.applyTo(contents.scenario());
        boolean holdsAPlan =
                scenario.problem().progress().flatMap(DayProgress::held).isPresent();
        PlanFile file = planFile == null
                ? (holdsAPlan && contents.work().isEmpty()
                        ? heldPlanOf(scenario.problem())
                        : Opening.ownPlansOf(problem.name(), contents))
                : Opening.openPlans(planFile, scenario.problem());
        Judge judge = new Judge(scenario.problem());
        Goal usual = contents.work().map(work -> work.setup().goal()).orElse(Goal.DEFAULT);
        Goal goal = fairness.applyTo(objectives.applyTo(asMade(usual, file, judge)), contents);
        Scenario carrying = problem.firm().carrying(scenario, goal);
        Solving.checkGoal(carrying.problem(), goal);
        Stream.concat(carrying.warnings().stream(), file.warnings().stream()).forEach(terminal::warn);
        return new Opened(
                carrying,
                carrying.equals(scenario) ? judge : new Judge(carrying.problem()),
                goal,
                String.valueOf(Objects.requireNonNullElse(planFile, problem.name())),
                file.plans(),
                file.answer(),
                contents.work()
                        .filter(work -> planFile == null)
                        .flatMap(work -> work.onShow().plan())
                        .map(OnShow.Selected::plan));
    }

    private static PlanFile heldPlanOf(Problem day) {
        return new PlanFile(
                List.of(new PlanFile.Entry("held", DayUnderWay.expected(day).plan(), OptionalDouble.empty())),
                List.of());
    }

    /** Plans are compared by what they were made to minimise and to balance. Those made for cost may leave stops to a courier. */
    private static Goal asMade(Goal usual, PlanFile file, Judge judge) {
        return file.minimised()
                .or(() -> Optional.of(Objective.COST).filter(cost -> StatedDistances.includeFees(file.plans(), judge)))
                .filter(total -> total != Objective.COST || judge.problem().hasCosts())
                .map(usual::minimising)
                .orElse(usual)
                .withBalance(file.balance().orElse(usual.balance()));
    }
}
