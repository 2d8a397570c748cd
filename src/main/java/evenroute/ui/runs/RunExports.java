package evenroute.ui.runs;

import evenroute.app.experiment.ExperimentFiles;
import evenroute.app.experiment.Subject;
import evenroute.app.experiment.Trial;
import evenroute.evaluation.internal.Figures;
import evenroute.format.table.ConvergenceTable;
import evenroute.model.Balance;
import evenroute.model.Problem;
import evenroute.solver.Solver;
import evenroute.solver.Trace;
import evenroute.ui.files.ExportViewModel;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import evenroute.workspace.Run;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;

/** The kept runs and their convergence as CSV, in the tables that an experiment writes. */
public final class RunExports {
    private final SharedState state;
    private final ExportViewModel exporting;

    public RunExports(SharedState state, ExportViewModel exporting) {
        this.state = state;
        this.exporting = exporting;
    }

    public Command runs() {
        return new Command(
                "runs-csv",
                "Runs as CSV…",
                Feather.DOWNLOAD,
                "",
                state.runs().map(runs -> !runs.isEmpty()),
                this::exportRuns);
    }

    public Command convergence() {
        ObservableValue<Boolean> hasTrace = state.shownRun()
                .map(shown -> shown.filter(run -> !run.progress().trace().equals(Trace.NONE))
                        .isPresent());
        return new Command(
                "convergence-csv", "Convergence as CSV…", Feather.DOWNLOAD, "", hasTrace, this::exportConvergence);
    }

    private void exportRuns() {
        List<Run> runs = state.runs().getValue();
        List<Subject> subjects = runs.stream().map(this::subjectOf).toList();
        Balance balance = state.goal().balance();
        exporting.exportCsv("runs.csv", Figures.count(runs.size(), "run"), (file, dialect) -> {
            List<Trial> trials = Trial.ofEach(subjects, balance);
            ExperimentFiles.runs(
                    file,
                    IntStream.range(0, runs.size())
                            .mapToObj(i -> trials.get(i).recordOf(runs.get(i).progress()))
                            .toList(),
                    dialect);
        });
    }

    private void exportConvergence() {
        Run run = state.shownRun().getValue().orElseThrow();
        Subject subject = subjectOf(run);
        ConvergenceTable.Course course = ExperimentFiles.courseOf(subject.method(), subject.request(), run.progress());
        exporting.exportCsv(
                "convergence.csv",
                "the convergence of run " + run.number(),
                (file, dialect) -> ExperimentFiles.convergence(file, List.of(course), dialect));
    }

    private Subject subjectOf(Run run) {
        Problem problem = state.problem().orElseThrow();
        Solver method = state.methodOf(run.setup());
        return new Subject(problem.name(), method, run.setup().request(method, problem));
    }
}
