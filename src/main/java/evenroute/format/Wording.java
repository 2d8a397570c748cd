package evenroute.format;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.model.internal.Keywords;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A dispatcher's words for the model's terms, shared by the window and the hand-outs. */
public final class Wording {
    private Wording() {}

    /** In lower case, to go within a sentence. */
    public static String of(Resource resource) {
        return switch (resource) {
            case DURATION -> "time";
            case DISTANCE -> "distance";
            case LOAD -> "load";
            case STOPS -> "stops";
            case LOAD_SHARE -> "share of capacity";
            case SHIFT_SHARE -> "share of shift";
        };
    }

    public static String of(Balance balance) {
        String resource = of(balance.resource());
        return switch (balance.measure()) {
            case GAP -> resource + " gap";
            case RELATIVE_GAP -> "relative " + resource + " gap";
            case LARGEST ->
                switch (balance.resource()) {
                    case DURATION, DISTANCE -> "longest " + resource;
                    case STOPS -> "most stops";
                    case LOAD, LOAD_SHARE, SHIFT_SHARE -> "largest " + resource;
                };
        };
    }

    public static String of(Rounding rounding) {
        return switch (rounding) {
            case EXACT -> "exact legs";
            case TENTHS -> "legs cut to tenths";
            case WHOLE -> "whole-number legs";
        };
    }

    public static String percent(double share) {
        return Figures.number(100 * share, 1) + "%";
    }

    /** The id, and the name where there is one. */
    public static String of(Place place) {
        return place.name().isEmpty() ? place.id() : place.id() + " · " + place.name();
    }

    /** Each kind of load in turn. */
    public static String loads(List<Double> amounts, Figures figures) {
        return IntStream.range(0, amounts.size())
                .mapToObj(kind -> figures.load(amounts.get(kind), kind))
                .collect(Collectors.joining(", "));
    }

    /** Two decimals always, so that a column of figures lines up. */
    public static String aligned(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.2f", value) : "no way";
    }

    public static String lines(String... lines) {
        return Stream.of(lines).filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    public static String of(Violation.Rule rule) {
        return Keywords.of(rule).replace('-', ' ');
    }

    public static String capital(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** A heading such as "Distance (km)". */
    public static String heading(String words, String unit) {
        return capital(words) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** "172.4 km · 8 vehicles · time gap 15 min". */
    public static String summary(JudgedPlan plan, Balance balance, Figures figures) {
        return figures.distance(plan.distance()) + " · " + Figures.count(plan.vehicles(), "vehicle") + " · "
                + of(balance) + " " + figures.balance(plan.balance(balance), balance);
    }

    /** A sentence for each. */
    static List<String> missedTolerances(JudgedPlan plan, Goal goal, Figures figures) {
        return plan.missedTolerances(goal).stream()
                .map(resource -> "The " + of(Balance.gapOf(resource)) + " of "
                        + figures.amount(plan.gap(resource), resource) + " is over the tolerance of "
                        + figures.amount(goal.tolerances().getOrDefault(resource, 0.0), resource) + ".")
                .toList();
    }

    /** What the plan saves against a schedule from elsewhere. Serving fewer stops than that does is no saving. */
    public static Optional<String> saving(JudgedPlan plan, String baseline, JudgedPlan today, Figures figures) {
        double extra = plan.distance() - today.distance();
        if (!Double.isFinite(extra) || plan.unserved().size() > today.unserved().size()) {
            return Optional.empty();
        }
        String length = Math.abs(extra) > Precision.EPSILON
                ? difference(extra, today, figures) + (extra > 0 ? " longer" : " shorter") + " than"
                : "just as long as";
        int spare = today.vehicles() - plan.vehicles();
        String fleet =
                spare == 0 ? "" : " · " + Figures.count(Math.abs(spare), "vehicle") + (spare > 0 ? " fewer" : " more");
        String left = today.unserved().isEmpty()
                ? ""
                : ", which leaves " + Figures.count(today.unserved().size(), "stop") + " unserved";
        return Optional.of(length + " “" + baseline + "”" + left + fleet);
    }

    /** The size of a difference in distance, and its share of the reference's: "1.9 km (1.1%)". */
    public static String difference(double extra, JudgedPlan reference, Figures figures) {
        double size = Math.abs(extra) > Precision.EPSILON ? Math.abs(extra) : 0;
        String share =
                reference.distance() > 0 ? " (" + Figures.number(100 * size / reference.distance(), 1) + "%)" : "";
        return figures.distance(size) + share;
    }
}
