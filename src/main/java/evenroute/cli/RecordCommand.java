package evenroute.cli;

import evenroute.evaluation.JudgedPlan;
import evenroute.format.PlanFile;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Marks a plan that has already been made as its day's. */
@Command(
        name = "record",
        customSynopsis = "evenroute record FILE [PLAN] --firm FIRM [OPTION...]",
        description = "Record a saved plan as the day's, in place of any earlier record of that date.")
final class RecordCommand implements Callable<Integer> {
    @Mixin
    private final PlanOptions input = new PlanOptions();

    @Option(
            names = "--pick",
            paramLabel = "PLAN",
            description = "As for export. Default: the plan that was selected when FILE was saved; else recommended.")
    private @Nullable PlanChoice pick;

    private final Terminal terminal;

    RecordCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        input.firm().requireWritable("record");
        PlanOptions.Opened opened = input.open(terminal, new UnderWayOptions());
        PlanFile.Entry entry = opened.chosen(pick);
        JudgedPlan plan = opened.judge().judge(entry.plan());

        ReportHeading.of(opened.scenario(), opened.goal()).forEach(terminal::say);
        CheckReport report = new CheckReport(opened.judge(), opened.goal(), Map.of(entry.name(), plan));
        report.printTo(terminal);
        input.firm().record(opened.scenario().problem(), plan, entry.name(), terminal);
        return report.findsFault() ? ExitStatus.FALLS_SHORT : ExitStatus.DONE;
    }
}
