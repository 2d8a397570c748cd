package evenroute.cli;

import evenroute.app.FileContents;
import evenroute.app.Methods;
import evenroute.app.Solving;
import evenroute.app.experiment.ExperimentFiles;
import evenroute.app.export.Exporting;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Handout;
import evenroute.format.json.ResultWriter;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Scenario;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.workspace.Setup;
import evenroute.workspace.Work;
import evenroute.workspace.firm.DrivenDay;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds a front, prints it and writes it. */
@Command(
        name = "solve",
        customSynopsis = "evenroute solve FILE [OPTION...]",
        description = "Find the front of plans, and print it as a table. Ctrl-C keeps the best plans so far.")
final class SolveCommand implements Callable<Integer> {
    @Mixin
    private final ProblemOptions input = new ProblemOptions();

    @Mixin
    private final FairnessOptions fairness = new FairnessOptions();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the whole front as JSON.")
    private @Nullable Path out;

    @Option(
            names = "--pick",
            paramLabel = "PLAN",
            description =
                    "The chosen plan: shortest, cheapest, quickest, fairest, fewest, fewest-changes, recommended, answer (a paper's own) or a number. Default: recommended.")
    private PlanChoice pick = PlanChoice.RECOMMENDED;

    @Option(
            names = "--convergence",
            paramLabel = "FILE",
            description = "Write a paper's distance, vehicles and balance by generation or phase, as CSV.")
    private @Nullable Path convergence;

    @Option(names = "--record", description = "Record the chosen plan as the day's, in the file of --firm.")
    private boolean records;

    @Option(
            names = "--keep-fleet",
            description = "Keep this day's depot, fleet and roads as the regular ones of --firm.")
    private boolean keepsFleet;

    @ArgGroup(validate = false, heading = ExportOptions.HEADING)
    private ExportOptions exports = new ExportOptions();

    @ArgGroup(validate = false, heading = UnderWayOptions.HEADING)
    private UnderWayOptions underWay = new UnderWayOptions();

    private final Terminal terminal;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        // Before the search, so that no run is lost to a slip in a path.
        Map<String, Path> results = new LinkedHashMap<>();
        Optional.ofNullable(out).ifPresent(file -> results.put("--out", file));
        Optional.ofNullable(convergence).ifPresent(file -> results.put("--convergence", file));
        exports.checkTargets(underWay.inputsWith(input.inputs()), underWay.targetsWith(results));
        if (records || keepsFleet) {
            input.firm().requireWritable(records ? "--record" : "--keep-fleet");
        }
        FileContents contents = input.open(terminal);
        Setup setup = search.setup(contents.work().map(Work::setup));
        Solver method = Methods.named(setup.method());
        Goal goal = fairness.applyTo(setup.goal(), contents);
        Scenario scenario = underWay.applyTo(input.firm().carrying(contents.scenario(), goal));
        Request request = search.request(scenario.problem(), setup.withGoal(goal));
        Solving.check(method, request);
        if (convergence != null && method.equals(Methods.byDefault())) {
            throw new BadInputException("The method " + method.name()
                    + " has no generations or phases for --convergence. Choose a paper's with --method.");
        }
        exports.checkSuit(scenario.problem());
        if (records) {
            DrivenDay.dateOf(scenario.problem());
        }
        scenario.warnings().forEach(terminal::warn);
        if (keepsFleet) {
            input.firm().keepFleet(terminal);
        }
        try (InterruptHandler interruption = new InterruptHandler()) {
            ReportHeading.of(scenario, request.goal()).forEach(terminal::say);
            if (scenario.problem().hasCosts() && contents.work().isEmpty() && !search.namesObjectives()) {
                terminal.say(
                        "The vehicles have costs, but distance is minimised. --objectives cost,vehicles,balance finds the cheapest plans.");
            }
            Progress result;
            try (ProgressLine progress = new ProgressLine(terminal, Figures.of(scenario.problem()), interruption)) {
                result = method.solve(request, progress);
            }
            terminal.say(ReportHeading.ofRun(method, request, result, interruption.isRequested()));
            return deliver(scenario, method, request, result);
        }
    }

    private int deliver(Scenario scenario, Solver method, Request request, Progress result) {
        Front front = result.front();
        if (front.isEmpty()) {
            terminal.error("No plan was found, and nothing was written. Give the search more time.");
            return ExitStatus.FALLS_SHORT;
        }
        Optional<JudgedPlan> picked = pick.in(result);
        JudgedPlan chosen = picked.orElseGet(front::recommended);
        String chosenName = PlanChoice.nameOf(chosen, front);
        terminal.paragraph(TraceTables.of(result, Figures.of(scenario.problem())));
        new FrontReport(scenario, front, chosen, result.answer()).printTo(terminal);
        if (pick.isAnswer() && result.answer().isEmpty()) {
            terminal.warn("The method " + method.name()
                    + " answers with its whole front, so --pick takes the recommended plan.");
        }
        ExportBatch batch = new ExportBatch();
        Optional.ofNullable(out)
                .ifPresent(file -> batch.attempt("--out", file, () -> {
                    Exporting.frontAsJson(
                            file,
                            scenario,
                            front,
                            Optional.of(new ResultWriter.Search(
                                    method, request.settings(), request.seed(), Optional.of(result))));
                    terminal.paragraph(
                            List.of("Wrote " + Figures.count(front.plans().size(), "plan") + " to " + file + "."));
                }));
        Optional.ofNullable(convergence)
                .ifPresent(file -> batch.attempt("--convergence", file, () -> {
                    ExperimentFiles.convergence(
                            file, List.of(ExperimentFiles.courseOf(method, request, result)), exports.dialect());
                    terminal.paragraph(List.of("Wrote the convergence to " + file + "."));
                }));
        if (picked.isEmpty()) {
            batch.finish();
            throw new BadInputException("--pick cannot be " + pick + ": the front has "
                    + Figures.count(front.plans().size(), "plan") + "."
                    + (exports.isEmpty() ? "" : " No hand-out was written."));
        }
        underWay.deliver(scenario, chosen, terminal);
        exports.write(Handout.of(scenario, chosen, front, input.maps()::layoutOf), chosenName, terminal, batch);
        if (records) {
            batch.attempt(
                    "--record",
                    input.firm().file().orElseThrow(),
                    () -> input.firm().record(scenario.problem(), chosen, chosenName, terminal));
        }
        batch.finish();
        List<String> shortfalls = PlanShortfalls.of(chosen, front.goal(), Figures.of(scenario.problem()));
        if (shortfalls.isEmpty()) {
            return ExitStatus.DONE;
        }
        terminal.error("The best plans found fall short: " + String.join("; ", shortfalls) + ".");
        return ExitStatus.FALLS_SHORT;
    }
}
