package evenroute.cli;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.format.Handout;
import evenroute.format.PlanFile;
import evenroute.model.BadInputException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Hands out a plan that has already been made. */
@Command(
        name = "export",
        customSynopsis = "evenroute export FILE [PLAN] [OPTION...]",
        description = "Write one saved plan as PDF, XLSX, CSV, GPX, GeoJSON, PNG or .sol, without solving again.")
final class ExportCommand implements Callable<Integer> {
    @Mixin
    private final PlanOptions input = new PlanOptions();

    @Option(
            names = "--pick",
            paramLabel = "PLAN",
            description =
                    "shortest, cheapest, quickest, fairest, fewest, fewest-changes, recommended, answer (a paper's own) or a number."
                            + " Default: the plan that was selected when FILE was saved; else recommended.")
    private @Nullable PlanChoice pick;

    @ArgGroup(validate = false, heading = ExportOptions.HEADING)
    private ExportOptions exports = new ExportOptions();

    @ArgGroup(validate = false, heading = UnderWayOptions.HEADING)
    private UnderWayOptions underWay = new UnderWayOptions();

    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (exports.isEmpty() && underWay.targetsWith(Map.of()).isEmpty()) {
            throw new BadInputException("Name a file to write, as in --pdf day.pdf. See evenroute export --help.");
        }
        exports.checkTargets(underWay.inputsWith(input.inputs()), underWay.targetsWith(Map.of()));
        PlanOptions.Opened opened = input.open(terminal, underWay);
        exports.checkSuit(opened.scenario().problem());
        PlanFile.Entry entry = opened.chosen(pick);
        JudgedPlan plan = opened.judge().judge(entry.plan());

        ReportHeading.of(opened.scenario(), opened.goal()).forEach(terminal::say);
        CheckReport report = new CheckReport(opened.judge(), opened.goal(), Map.of(entry.name(), plan));
        report.printTo(terminal);
        underWay.deliver(opened.scenario(), plan, terminal);
        Front front = Front.of(opened.goal(), opened.judged());
        ExportBatch batch = new ExportBatch();
        exports.write(
                Handout.of(opened.scenario(), plan, front, input.maps()::layoutOf), entry.name(), terminal, batch);
        batch.finish();
        return report.findsFault() ? ExitStatus.FALLS_SHORT : ExitStatus.DONE;
    }
}
