package evenroute.cli;

import evenroute.app.export.Exporting;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.PlanFile;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Scenario;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Judges the plans in a file, whoever made them. */
@Command(
        name = "check",
        customSynopsis = "evenroute check FILE [PLAN] [OPTION...]",
        description = "Judge a file's plans: print their figures, and each rule that they break.")
final class CheckCommand implements Callable<Integer> {
    @Mixin
    private final PlanOptions input = new PlanOptions();

    @Option(
            names = "--pick",
            paramLabel = "PLAN",
            description =
                    "Judge only one of several plans: shortest, cheapest, quickest, fairest, fewest, fewest-changes, recommended, answer (a paper's own) or a number.")
    private @Nullable PlanChoice pick;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the schedule of the plans that are judged.")
    private @Nullable Path csv;

    @Mixin
    private final CsvOptions punctuation = new CsvOptions();

    @ArgGroup(validate = false, heading = UnderWayOptions.HEADING)
    private UnderWayOptions underWay = new UnderWayOptions();

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        new ExportOptions()
                .checkTargets(
                        underWay.inputsWith(input.inputs()),
                        underWay.targetsWith(csv == null ? Map.of() : Map.of("--csv", csv)));
        PlanOptions.Opened opened = input.open(terminal, underWay);
        Scenario scenario = opened.scenario();
        Goal goal = opened.goal();
        Judge judge = opened.judge();
        List<PlanFile.Entry> entries = pick == null ? opened.entries() : List.of(opened.picked(pick));
        Map<String, JudgedPlan> plans = new LinkedHashMap<>();
        entries.forEach(entry -> plans.put(entry.name(), judge.judge(entry.plan())));

        ReportHeading.of(scenario, goal).forEach(terminal::say);
        CheckReport report = new CheckReport(judge, goal, plans);
        report.printTo(terminal);
        terminal.paragraph(StatedDistances.remarks(entries, judge));
        if (plans.size() == 1) {
            underWay.deliver(scenario, plans.values().iterator().next(), terminal);
        } else if (!underWay.targetsWith(Map.of()).isEmpty()) {
            throw new BadInputException("--changes and --write-day are for one plan. Choose it with --pick.");
        }
        if (csv != null) {
            Exporting.schedules(csv, scenario, goal, plans, punctuation.dialect());
            terminal.paragraph(List.of("Wrote the schedule to " + csv + "."));
        }
        return report.findsFault() ? ExitStatus.FALLS_SHORT : ExitStatus.DONE;
    }
}
