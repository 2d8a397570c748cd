package evenroute.cli;

import evenroute.app.FileContents;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Resource;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What counts as fair, for finding plans and for judging them. */
final class FairnessOptions {
    @Option(
            names = "--balance",
            paramLabel = "RESOURCE",
            description = "What to even out: work, duration, waiting, distance, load or stops; for unlike vehicles also"
                    + " work-share, shift-share or load-share. Default: work, or a paper's own.")
    private @Nullable Resource resource;

    @Option(
            names = "--balance-measure",
            paramLabel = "MEASURE",
            description = "gap (largest less smallest), relative-gap (the gap over the mean) or largest."
                    + " Default: gap, or a paper's own.")
    private @Nullable Measure measure;

    @Option(
            names = "--max-gap",
            paramLabel = "RESOURCE=LIMIT",
            split = ",(?=\\s*[a-zA-Z])",
            hideParamSyntax = true,
            description = "A tolerance, such as load=1.5. May be repeated. It replaces the file's for that resource,"
                    + " and load=none lifts that.")
    private List<MaxGap> tolerances = new ArrayList<>();

    @Option(names = "--use-all", negatable = true, description = "Every vehicle gets a route.")
    private @Nullable Boolean useAll;

    /** Saved settings already hold the problem's tolerances, as the dispatcher has changed them. */
    Goal applyTo(Goal usual, FileContents contents) {
        Map<Resource, Double> limits = new EnumMap<>(Resource.class);
        limits.putAll(usual.tolerances());
        if (contents.work().isEmpty()) {
            limits.putAll(contents.scenario().tolerances());
        }
        for (MaxGap tolerance : tolerances) {
            limits.remove(tolerance.resource());
            tolerance.limit().ifPresent(limit -> limits.put(tolerance.resource(), limit));
        }
        return usual.withBalance(new Balance(
                        Objects.requireNonNullElse(resource, usual.balance().resource()),
                        Objects.requireNonNullElse(measure, usual.balance().measure())))
                .withTolerances(limits)
                .withUseAll(Objects.requireNonNullElse(useAll, usual.useAll()));
    }
}
