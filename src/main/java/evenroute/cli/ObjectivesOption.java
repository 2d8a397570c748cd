package evenroute.cli;

import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.internal.Keywords;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** What plans are sought for, or judged by. */
final class ObjectivesOption {
    @Option(
            names = "--objectives",
            paramLabel = "LIST",
            split = ",",
            hideParamSyntax = true,
            description = "One of distance, cost and time, with any of vehicles and balance."
                    + " Default: distance,vehicles,balance, or a paper's own.")
    private List<Objective> objectives = new ArrayList<>();

    boolean isGiven() {
        return !objectives.isEmpty();
    }

    Goal applyTo(Goal usual) {
        if (objectives.isEmpty()) {
            return usual;
        }
        OptionValues.require(
                objectives.stream().filter(Objective::isTotal).distinct().count() == 1,
                "--objectives",
                objectives.stream().map(Keywords::of).collect(Collectors.joining(",")),
                "a list that includes distance, cost or time, and only one of them");
        return usual.withObjectives(Set.copyOf(objectives));
    }
}
