package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Violation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes down the rules that one vehicle breaks. */
final class Violations {
    private final String vehicle;
    private final List<Violation> found = new ArrayList<>();

    Violations(String vehicle) {
        this.vehicle = vehicle;
    }

    /** The deed follows the vehicle's name, such as "carries too much". */
    void report(Violation.Rule rule, @Nullable String stop, String deed) {
        found.add(new Violation(rule, vehicle, stop, "Vehicle " + vehicle + " " + deed + "."));
    }

    void reportExcess(Violation.Rule rule, String deed, String limit, String excess) {
        report(rule, null, deed + ", " + excess + " more than its " + limit);
    }

    List<Violation> all() {
        return found;
    }
}
