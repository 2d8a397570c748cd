package evenroute.cli;

import evenroute.app.Contents;
import evenroute.app.Exporting;
import evenroute.app.Opening;
import evenroute.app.Solving;
import evenroute.evaluation.Figures;
import evenroute.evaluation.Front;
import evenroute.evaluation.Judge;
import evenroute.evaluation.JudgedPlan;
import evenroute.format.PlanFile;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Scenario;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Judges the plans in a file, whoever made them. */
@Command(
        name = "check",
        customSynopsis = "evenroute check FILE [PLAN] [OPTION...]",
        description = "Judge a file's plans: print their figures, and each rule that they break.")
final class CheckCommand implements Callable<Integer> {
    @Mixin
    private final ProblemOptions input = new ProblemOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PLAN",
            description =
                    "A result file, a schedule CSV, a VRPLIB solution or saved work. Default: FILE, if that is saved work.")
    private @Nullable Path planFile;

    @Mixin
    private final FairnessOptions fairness = new FairnessOptions();

    @Option(
            names = "--pick",
            paramLabel = "PLAN",
            description = "Judge only one of several plans: shortest, fairest, fewest, recommended or a number.")
    private @Nullable Pick pick;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the schedule of the plans that are judged.")
    private @Nullable Path csv;

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (csv != null) {
            Exporting.checkTarget(
                    csv,
                    Stream.concat(input.inputs().stream(), Stream.ofNullable(planFile))
                            .toList());
        }
        Contents contents = input.open(terminal);
        Scenario scenario = contents.scenario();
        Goal goal = fairness.applyTo(
                contents.work().map(work -> work.setup().goal()).orElse(Goal.DEFAULT), contents);
        Solving.checkGoal(scenario.problem(), goal);
        PlanFile file = planFile == null
                ? Opening.ownPlansOf(input.name(), contents)
                : Opening.openPlans(planFile, scenario.problem());
        Judge judge = new Judge(scenario.problem());
        List<PlanFile.Entry> entries = picked(file.plans(), judge, goal);
        Map<String, JudgedPlan> plans = new LinkedHashMap<>();
        entries.forEach(entry -> plans.put(entry.name(), judge.judge(entry.plan())));

        Stream.concat(scenario.warnings().stream(), file.warnings().stream()).forEach(terminal::warn);
        Heading.of(scenario, goal).forEach(terminal::say);
        CheckReport report = new CheckReport(judge, goal, plans);
        report.printTo(terminal);
        terminal.paragraph(StatedDistances.remarks(entries, judge));
        if (csv != null) {
            Exporting.schedules(csv, scenario, plans);
            terminal.paragraph(List.of("Wrote the schedule to " + csv + "."));
        }
        return report.findsFault() ? ExitStatus.FALLS_SHORT : ExitStatus.DONE;
    }

    private List<PlanFile.Entry> picked(List<PlanFile.Entry> entries, Judge judge, Goal goal) {
        if (pick == null || (entries.size() == 1 && pick.rule().isPresent())) {
            return entries;
        }
        List<JudgedPlan> plans =
                entries.stream().map(entry -> judge.judge(entry.plan())).toList();
        OptionalInt index = pick.indexIn(Front.of(goal, plans), plans);
        if (index.isEmpty()) {
            throw new BadInputException("--pick cannot be " + pick + ": "
                    + Objects.requireNonNullElse(planFile, input.name()) + " has " + Figures.count(plans.size(), "plan")
                    + (pick.rule().isPresent() ? ", and all break a rule." : "."));
        }
        return List.of(entries.get(index.getAsInt()));
    }
}
