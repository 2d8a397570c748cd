package evenroute.cli;

import evenroute.app.FileContents;
import evenroute.app.Methods;
import evenroute.app.experiment.Experiment;
import evenroute.app.experiment.Hypervolumes;
import evenroute.app.experiment.Representative;
import evenroute.app.experiment.RunLog;
import evenroute.app.experiment.Subject;
import evenroute.app.experiment.Variations;
import evenroute.app.export.Exporting;
import evenroute.evaluation.internal.Figures;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.internal.Keywords;
import evenroute.workspace.RunRecord;
import evenroute.workspace.Setup;
import evenroute.workspace.Work;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs every combination of files, methods, parameters and seeds, and sums the runs up. */
@Command(
        name = "experiment",
        customSynopsis = "evenroute experiment FILE... [OPTION...]",
        description = {
            "Run every combination of files, methods, parameters and seeds, and compare them.",
            "Here --method and --set take lists, as in --method faga,goal-ga --set population=50,100. Ctrl-C keeps the"
                    + " finished runs in the file of --csv, and the same command goes on from there."
        })
final class ExperimentCommand implements Callable<Integer> {
    private static final String USUAL_SEEDS = "1-10";

    @Mixin
    private final ProblemOptions input = new ProblemOptions();

    @Parameters(index = "1..*", arity = "0..*", paramLabel = "FILE", description = "More such files.")
    private List<Path> moreFiles = new ArrayList<>();

    @Mixin
    private final FairnessOptions fairness = new FairnessOptions();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Option(names = "--seeds", paramLabel = "LIST", description = "Such as 1-5,9. Default: " + USUAL_SEEDS + ".")
    private @Nullable String seeds;

    @Option(
            names = "--pick",
            paramLabel = "PLAN",
            description =
                    "The plan that stands for a run: answer, shortest, cheapest, quickest, fairest, fewest or recommended."
                            + " Default: the method's own answer, or else the best in what is minimised.")
    private @Nullable PlanChoice pick;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Write a row a run. Runs that it holds already are not made again.")
    private @Nullable Path csv;

    @Mixin
    private final CsvOptions punctuation = new CsvOptions();

    private final Terminal terminal;

    ExperimentCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (csv != null) {
            Exporting.checkTarget(
                    csv,
                    Stream.concat(input.inputs().stream(), moreFiles.stream()).toList());
        }
        Variations variations = new Variations(search.values(), seeds());
        Experiment experiment = Experiment.of(subjects(), variations, representative());
        RunLog log = new RunLog(Optional.ofNullable(csv), punctuation.dialect());
        Experiment open = experiment.without(log::has);
        int all = experiment.trials().size();
        int earlier = all - open.trials().size();
        terminal.say(Figures.count(all, "run")
                + (earlier == 0 ? "." : ", of which " + csv + " has " + earlier + " already."));
        try (InterruptHandler interruption = new InterruptHandler()) {
            try (log;
                    ExperimentProgress progress = new ExperimentProgress(terminal, interruption, log, earlier, all)) {
                open.run(progress);
            }
            return conclude(experiment, log);
        }
    }

    private List<Long> seeds() {
        if (seeds != null && search.seed().isPresent()) {
            throw new BadInputException("--seed and --seeds are both given. Keep only --seeds.");
        }
        return search.seed()
                .map(List::of)
                .orElseGet(() -> Variations.seedsOf(Objects.requireNonNullElse(seeds, USUAL_SEEDS)));
    }

    private Representative representative() {
        if (pick == null || pick.isAnswer()) {
            return Representative.ANSWER;
        }
        PlanChoice.Rule rule = pick.rule()
                .orElseThrow(() -> new BadInputException("--pick cannot be " + pick
                        + " here, since the runs' fronts differ in size. Give a word, such as shortest."));
        return new Representative(Keywords.of(rule), run -> rule.in(run.front()));
    }

    private List<Subject> subjects() {
        List<Subject> subjects = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Path file : Stream.concat(Stream.of(input.file()), moreFiles.stream())
                .distinct()
                .toList()) {
            FileContents contents = input.open(file, terminal);
            String own = contents.scenario().problem().name();
            String name = names.add(own) ? own : file.toString();
            contents.scenario().warnings().forEach(warning -> terminal.warn(name + ": " + warning));
            for (Setup setup : search.setups(contents.work().map(Work::setup))) {
                Goal goal = fairness.applyTo(setup.goal(), contents);
                Problem problem =
                        input.firm().carrying(contents.scenario(), goal).problem();
                subjects.add(new Subject(
                        name, Methods.named(setup.method()), search.request(problem, setup.withGoal(goal))));
            }
        }
        return subjects;
    }

    private int conclude(Experiment experiment, RunLog log) {
        List<RunRecord> runs = log.of(experiment);
        new ExperimentReport(experiment, runs, new Hypervolumes(log.all())).printTo(terminal);
        int others = log.all().size() - runs.size();
        if (csv != null && !log.all().isEmpty()) {
            terminal.paragraph(List.of(csv + " has " + Figures.count(runs.size(), "run") + " of this experiment"
                    + (others == 0 ? "." : ", and " + others + " with other files, settings or seeds.")));
        }
        if (runs.size() < experiment.trials().size()) {
            terminal.error("Stopped after " + runs.size() + " of "
                    + Figures.count(experiment.trials().size(), "run") + ". "
                    + (csv == null
                            ? "With --csv, an experiment can go on where it stopped."
                            : "The same command goes on from here."));
            return ExitStatus.FALLS_SHORT;
        }
        int fallingShort = (int) runs.stream().filter(RunRecord::fallsShort).count();
        if (fallingShort > 0) {
            terminal.error(
                    Figures.count(fallingShort, "run") + " fell short, with a stop unserved or a tolerance missed.");
        }
        return fallingShort > 0 ? ExitStatus.FALLS_SHORT : ExitStatus.DONE;
    }
}
