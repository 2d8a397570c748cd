package evenroute.cli;

import evenroute.app.open.OpenOptions;
import evenroute.model.Costs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every vehicle costs. A rate that is not given stays as the file has it. */
final class CostOptions {
    private static final double USUAL_DAY = 8 * 60;

    @Option(
            names = "--cost-per-km",
            paramLabel = "MONEY",
            description = "Or for each of the file's own units of distance.")
    private @Nullable Double perDistance;

    @Option(names = "--cost-per-hour", paramLabel = "MONEY", description = "From leaving to returning.")
    private @Nullable Double perHour;

    @Option(names = "--cost-per-vehicle", paramLabel = "MONEY", description = "For a day on which it is used.")
    private @Nullable Double perVehicle;

    @Option(
            names = "--cost-per-overtime-hour",
            paramLabel = "MONEY",
            description = "The whole rate, in place of the cost per hour.")
    private @Nullable Double perOvertimeHour;

    @Option(
            names = "--overtime-after",
            paramLabel = "MINUTES",
            description = "When that rate begins. Default: the file's, or else 480.")
    private @Nullable Double overtimeAfter;

    @Option(names = "--paid-minutes", paramLabel = "MINUTES", description = "The least duration that is paid for.")
    private @Nullable Double paidMinutes;

    @Option(names = "--currency", paramLabel = "NAME", description = "Names the money, such as EUR.")
    private @Nullable String currency;

    OpenOptions applyTo(OpenOptions options) {
        OpenOptions costed = options.withCosts(this::changed);
        return currency == null ? costed : costed.withCurrency(currency.strip());
    }

    private Costs changed(Costs own) {
        Costs costs = perDistance == null ? own : own.withPerDistance(perDistance);
        costs = perHour == null ? costs : costs.withPerHour(perHour);
        costs = perVehicle == null ? costs : costs.withPerVehicle(perVehicle);
        costs = paidMinutes == null ? costs : costs.withPaidMinutes(paidMinutes);
        if (perOvertimeHour != null) {
            costs = costs.withPerOvertimeHour(perOvertimeHour)
                    .withOvertimeAfter(Double.isFinite(own.overtimeAfter()) ? own.overtimeAfter() : USUAL_DAY);
        }
        return overtimeAfter == null ? costs : costs.withOvertimeAfter(overtimeAfter);
    }
}
