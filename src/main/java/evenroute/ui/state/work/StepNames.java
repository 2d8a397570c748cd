package evenroute.ui.state.work;

import evenroute.evaluation.internal.Figures;
import evenroute.model.Baseline;
import evenroute.model.Depot;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.workspace.NamedPlan;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Names a step after what it changed, in words that follow "Undo". */
final class StepNames {
    private StepNames() {}

    static String of(UndoHistory.Moment before, UndoHistory.Moment after) {
        Problem was = before.scenario().problem();
        Problem is = after.scenario().problem();
        return change("stop", was.stops(), is.stops(), Stop::id)
                .or(() -> change("depot", was.depots(), is.depots(), Depot::id))
                .or(() -> was.fleet().equals(is.fleet()) ? Optional.empty() : Optional.of("change the vehicles"))
                .or(() -> was.pins().equals(is.pins()) ? Optional.empty() : Optional.of("change the pins"))
                .or(() -> change(
                        "baseline",
                        before.scenario().baselines(),
                        after.scenario().baselines(),
                        (Baseline baseline) -> quoted(baseline.name())))
                .or(() -> change(
                        "shortlisted plan",
                        before.picks().shortlist(),
                        after.picks().shortlist(),
                        (NamedPlan plan) -> quoted(plan.name())))
                .or(() -> change(
                        "plan",
                        before.picks().edited(),
                        after.picks().edited(),
                        (NamedPlan plan) -> quoted(plan.name())))
                .orElse("change the day");
    }

    private static <T> Optional<String> change(String noun, List<T> before, List<T> after, Function<T, String> name) {
        if (before.equals(after)) {
            return Optional.empty();
        }
        List<T> gone = without(before, after);
        List<T> come = without(after, before);
        if (gone.isEmpty() && come.isEmpty()) {
            return Optional.of("reorder the " + noun + "s");
        }
        String verb = gone.isEmpty() ? "add " : come.isEmpty() ? "remove " : "change ";
        List<T> concerned = gone.size() > come.size() ? gone : come;
        return Optional.of(verb
                + (concerned.size() == 1
                        ? noun + " " + name.apply(concerned.get(0))
                        : Figures.count(concerned.size(), noun)));
    }

    private static <T> List<T> without(List<T> all, List<T> others) {
        Set<T> known = new HashSet<>(others);
        return all.stream().filter(one -> !known.contains(one)).toList();
    }

    private static String quoted(String name) {
        return "“" + name + "”";
    }
}
