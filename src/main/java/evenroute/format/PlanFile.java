package evenroute.format;

import evenroute.model.Balance;
import evenroute.model.Objective;
import evenroute.model.Plan;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The plans in a result file, a schedule or a solution file, not yet judged.
 *
 * @param plans at least one
 * @param warnings what looked suspicious, or had to be assumed
 * @param minimised distance, cost or time, if the file says which its plans were made for
 * @param balance likewise
 * @param answer the method's own, which need not be one of the plans
 */
public record PlanFile(
        List<Entry> plans,
        List<String> warnings,
        Optional<Objective> minimised,
        Optional<Balance> balance,
        Optional<Entry> answer) {
    /**
     * One plan.
     *
     * @param statedDistance what the file says that it comes to
     */
    public record Entry(String name, Plan plan, OptionalDouble statedDistance) {}

    public PlanFile {
        plans = List.copyOf(plans);
        warnings = List.copyOf(warnings);
    }

    public PlanFile(List<Entry> plans, List<String> warnings) {
        this(plans, warnings, Optional.empty(), Optional.empty(), Optional.empty());
    }

    public PlanFile withWarning(String warning) {
        return new PlanFile(
                plans, Stream.concat(warnings.stream(), Stream.of(warning)).toList(), minimised, balance, answer);
    }

    /** Under its number, if it is one of the plans. */
    public PlanFile withAnswer(Optional<Plan> own) {
        Optional<Entry> entry = own.map(plan -> plans.stream()
                .filter(listed -> listed.plan.equals(plan))
                .findFirst()
                .orElse(new Entry("answer", plan, OptionalDouble.empty())));
        return new PlanFile(plans, warnings, minimised, balance, entry);
    }
}
