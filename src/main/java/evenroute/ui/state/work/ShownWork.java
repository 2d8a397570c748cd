package evenroute.ui.state.work;

import evenroute.app.FileContents;
import evenroute.workspace.KeptRun;
import evenroute.workspace.OnShow;
import evenroute.workspace.Run;
import evenroute.workspace.Work;
import java.util.List;
import java.util.stream.Stream;

/** What a file holds, judged and ready to show. Making one is slow, so it is done in the background. */
public record ShownWork(OpenProblem problem, List<Run> runs, FileContents contents) {
    public static ShownWork of(OpenProblem problem, FileContents contents) {
        List<KeptRun> kept = contents.work().map(Work::runs).orElse(List.of());
        return new ShownWork(
                problem, kept.stream().map(run -> run.judgedBy(problem.judge())).toList(), contents);
    }

    static OnShow onShowIn(SharedState state) {
        return new OnShow(
                state.shownRun().getValue().stream().mapToInt(Run::number).findFirst(),
                state.selection()
                        .plan()
                        .getValue()
                        .map(plan -> new OnShow.Selected(
                                originOf(plan.kind()),
                                plan.name(),
                                plan.judged().plan())));
    }

    /** Puts saved work on show as it was left. */
    public void restore(Work work, SharedState state) {
        state.replace(problem, runs, work.picks());
        state.setup().setValue(work.setup());
        runs.stream()
                .filter(run -> work.onShow().run().orElse(run.number()) == run.number())
                .reduce((earlier, later) -> later)
                .ifPresent(state::show);
        work.onShow().plan().map(selected -> find(selected, state)).ifPresent(state.selection()::pick);
    }

    private ShownPlan find(OnShow.Selected selected, SharedState state) {
        List<ShownPlan> candidates = switch (selected.origin()) {
            case RUN ->
                Stream.concat(
                                problem.held().stream(),
                                state.front().getValue().allPlans().stream().map(ShownPlan::found))
                        .toList();
            case PHASE ->
                runs.stream()
                        .flatMap(run -> run.progress().trace().phases().stream())
                        .map(ShownPlan::after)
                        .toList();
            case BASELINE -> problem.baselines();
            case SHORTLIST -> state.picked().shortlist().getValue();
            case EDITED -> state.picked().edited().getValue();
        };
        return candidates.stream()
                .filter(plan -> plan.name().equals(selected.name())
                        && plan.judged().plan().equals(selected.plan()))
                .findFirst()
                .orElseGet(() -> ShownPlan.found(problem.judge().judge(selected.plan())));
    }

    private static OnShow.Origin originOf(ShownPlan.Kind kind) {
        return switch (kind) {
            case FOUND, HELD -> OnShow.Origin.RUN;
            case PHASE -> OnShow.Origin.PHASE;
            case BASELINE -> OnShow.Origin.BASELINE;
            case SHORTLISTED -> OnShow.Origin.SHORTLIST;
            case EDITED -> OnShow.Origin.EDITED;
        };
    }
}
