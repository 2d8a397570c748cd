package evenroute.ui.state;

import evenroute.evaluation.Figures;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.Violation;
import evenroute.model.Balance;
import evenroute.model.Keywords;
import evenroute.model.Place;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A dispatcher's words for the model's terms. */
public final class Words {
    private Words() {}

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

    public static String capital(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** A heading such as "Distance (km)". */
    public static String heading(String words, String unit) {
        return capital(words) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    public static String percent(double share) {
        return Figures.number(100 * share, 1) + "%";
    }

    /** "172.4 km · 8 vehicles · time gap 15 min". */
    public static String summary(JudgedPlan plan, Balance balance, Figures figures) {
        return figures.distance(plan.distance()) + " · " + Figures.count(plan.vehicles(), "vehicle") + " · "
                + of(balance) + " " + figures.balance(plan.balance(balance), balance);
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
}
