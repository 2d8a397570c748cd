package evenroute.app.experiment;

import evenroute.workspace.RunRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Runs that differ only in their seeds. There is at least one. */
public record Replicates(List<RunRecord> runs) {
    public Replicates {
        runs = List.copyOf(runs);
    }

    /** In the order of their first runs. */
    public static List<Replicates> among(List<RunRecord> runs) {
        return runs.stream()
                .collect(Collectors.groupingBy(run -> run.key().withoutSeed(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Replicates::new)
                .toList();
    }

    /** For what they have in common. */
    public RunRecord first() {
        return runs.get(0);
    }

    public int fallingShort() {
        return (int) runs.stream().filter(RunRecord::fallsShort).count();
    }

    /** A plan that falls short is often shorter for it, so such runs count only if there are no others. */
    public List<RunRecord> counted() {
        boolean allFallShort = fallingShort() == runs.size();
        return runs.stream()
                .filter(run -> allFallShort ? run.chosen().isPresent() : !run.fallsShort())
                .toList();
    }

    /** Over the {@linkplain #counted counted} runs; absent if none found a plan. */
    public Optional<Distribution> of(ToDoubleFunction<RunRecord.Chosen> figure) {
        return Optional.of(
                        counted().stream().flatMap(run -> run.chosen().stream()).toList())
                .filter(plans -> !plans.isEmpty())
                .map(plans -> Distribution.of(plans, figure));
    }

    /** To the best known distance, as shares of it. */
    public Optional<Distribution> gaps() {
        return Optional.of(counted().stream()
                        .flatMapToDouble(run -> run.gap().stream())
                        .boxed()
                        .toList())
                .filter(gaps -> !gaps.isEmpty())
                .map(Distribution::new);
    }

    /** A remark on the runs that fall short; empty if none does. */
    public String caveat() {
        if (fallingShort() == 0) {
            return "";
        }
        return fallingShort() == runs.size() ? "all fall short" : fallingShort() + " left out for falling short";
    }
}
