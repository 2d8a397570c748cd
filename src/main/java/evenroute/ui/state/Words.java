package evenroute.ui.state;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Place;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.model.internal.Keywords;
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
        return Wording.of(resource);
    }

    public static String of(Balance balance) {
        return Wording.of(balance);
    }

    public static String of(Rounding rounding) {
        return switch (rounding) {
            case EXACT -> "exact legs";
            case TENTHS -> "legs cut to tenths";
            case WHOLE -> "whole-number legs";
        };
    }

    public static String capital(String words) {
        return Wording.capital(words);
    }

    /** A heading such as "Distance (km)". */
    public static String heading(String words, String unit) {
        return Wording.heading(words, unit);
    }

    public static String percent(double share) {
        return Figures.number(100 * share, 1) + "%";
    }

    /** "172.4 km · 8 vehicles · time gap 15 min". */
    public static String summary(JudgedPlan plan, Balance balance, Figures figures) {
        return Wording.summary(plan, balance, figures);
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
