package evenroute.benchmark;

import evenroute.app.experiment.Experiment;
import evenroute.app.experiment.Representative;
import evenroute.app.experiment.Subject;
import evenroute.app.experiment.Variations;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.app.open.Samples;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.solver.Budget;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.testing.PublicData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** The runs, from seeds 1 and up, behind one or more of a paper's rows. */
record PaperExperiment(List<PaperRow> rows, PaperSetup setup, int runs) {
    static List<PaperExperiment> all(int runs) {
        return PaperRow.all().stream()
                .collect(Collectors.groupingBy(PaperRow::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(rows -> PaperSetup.of(rows).stream().map(setup -> new PaperExperiment(rows, setup, runs)))
                .toList();
    }

    /** Such as {@code zhou-2013/C101/100/bi-objective balance=duration}. */
    String name() {
        return (rows.get(0).name() + " " + setup.label()).strip();
    }

    PaperExperiment departingBy(Map<String, String> parameters) {
        PaperSetup changed = setup;
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            changed = changed.departingBy(parameter.getKey(), parameter.getValue());
        }
        return new PaperExperiment(rows, changed, runs);
    }

    boolean made(ReproducedRow line) {
        return line.theirs().name().equals(rows.get(0).name())
                && line.setup().equals(setup.label())
                && line.runs() == runs;
    }

    List<ReproducedRow> run() {
        Goal goal = setup.goal();
        Request request = Request.of(problem(), goal, Budget.UNLIMITED).withSettings(setup.settings());
        List<Progress> results = new ArrayList<>();
        Experiment.of(
                        List.of(new Subject(name(), setup.method(), request)),
                        new Variations(
                                Map.of(),
                                LongStream.rangeClosed(1, runs).boxed().toList()),
                        Representative.ANSWER)
                .run((trial, result) -> results.add(result));
        RunSpread spread = RunSpread.of(
                results.stream().map(Representative.ANSWER.choice()).toList());
        double scale = goal.balance().measure() == Measure.RELATIVE_GAP ? 100 : 1;
        List<ReproducedRow> lines = new ArrayList<>();
        for (PaperRow row : rows) {
            JudgedPlan plan = setup.choice().from(results, goal, row);
            if (!plan.unserved().isEmpty()) {
                throw new IllegalStateException(name() + " leaves stops unserved, so its figures cannot be compared.");
            }
            double balance = Double.isNaN(row.balance()) ? Double.NaN : scale * plan.balance(goal.balance());
            double timeGap = Double.isNaN(row.timeGap()) ? Double.NaN : plan.gap(Resource.DURATION);
            lines.add(new ReproducedRow(
                    row, setup.label(), runs, plan.vehicles(), plan.distance(), balance, timeGap, spread));
        }
        return lines;
    }

    private Problem problem() {
        PaperRow row = rows.get(0);
        if (row.instance().equals(Samples.STORE_CASE)) {
            return Samples.open(row.instance()).problem();
        }
        Path file = PublicData.folder().resolve("solomon").resolve(row.instance() + ".txt");
        return Opening.open(file, OpenOptions.DEFAULTS.withFirst(row.stops())).problem();
    }
}
