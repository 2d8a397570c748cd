package evenroute.format;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.CourierStops;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Place;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.internal.Keywords;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
            case WORK -> "work";
            case WORK_SHARE -> "share of shift worked";
            case WAITING -> "waiting";
        };
    }

    /** "distance", "cost" or "total time". */
    public static String of(Objective total) {
        return byTotal(total, "distance", "cost", "total time");
    }

    /** "shortest", "cheapest" or "quickest". */
    public static String least(Objective total) {
        return byTotal(total, "shortest", "cheapest", "quickest");
    }

    static String less(Objective total) {
        return byTotal(total, "shorter", "cheaper", "quicker");
    }

    private static String byTotal(Objective total, String distance, String cost, String time) {
        return total == Objective.COST ? cost : total == Objective.TIME ? time : distance;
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
                    case WORK, WAITING -> "most " + resource;
                    case LOAD, LOAD_SHARE, SHIFT_SHARE, WORK_SHARE -> "largest " + resource;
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

    /** The name alone, or the id where there is none. */
    public static String nameOf(Place place) {
        return place.name().isEmpty() ? place.id() : place.name();
    }

    /** Each kind of load in turn. */
    public static String loads(List<Double> amounts, Figures figures) {
        return IntStream.range(0, amounts.size())
                .mapToObj(kind -> figures.load(amounts.get(kind), kind))
                .collect(Collectors.joining(", "));
    }

    /** The same without the kinds that there is none of; empty if there is nothing at all. */
    public static String amounts(List<Double> amounts, Figures figures) {
        return IntStream.range(0, amounts.size())
                .filter(kind -> amounts.get(kind) > 0)
                .mapToObj(kind -> figures.load(amounts.get(kind), kind))
                .collect(Collectors.joining(", "));
    }

    /** All that goes on board during a route's day. */
    public static List<Double> carriedBy(JudgedRoute route) {
        return IntStream.range(0, route.load().size()).mapToObj(route::carried).toList();
    }

    /** Over {@link #carriedBy}: with reloads or collections that is no one load, and may well exceed the capacity. */
    public static String loadHeading(List<JudgedRoute> routes) {
        boolean loadsLater = routes.stream()
                .flatMap(route -> route.activities().stream().skip(1))
                .flatMap(activity -> activity.loaded().stream())
                .anyMatch(amount -> amount > 0);
        return loadsLater ? "Carried" : "Load";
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

    /** The id, then the driver, the plate and whether it is hired, as far as they apply. */
    public static String of(Vehicle vehicle) {
        return joined(vehicle.id(), crewOf(vehicle));
    }

    /** The same without the id. */
    public static String crewOf(Vehicle vehicle) {
        return joined(vehicle.driver(), vehicle.plate(), vehicle.isOwn() ? "" : "hired");
    }

    /** Those that are not blank, on one line. */
    public static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isBlank()).collect(Collectors.joining(" · "));
    }

    /** "172.4 km · 8 vehicles · time gap 15 min", after the cost or the time if that is what the goal minimises. */
    public static String summary(JudgedPlan plan, Goal goal, Figures figures) {
        Balance balance = goal.balance();
        Objective total = goal.minimised();
        return joined(
                total == Objective.DISTANCE ? "" : named(plan.total(total), total, figures),
                figures.distance(plan.distance()),
                Figures.count(plan.vehicles(), "vehicle"),
                of(balance) + " " + figures.balance(plan.balance(balance), balance));
    }

    /** "31 h 10 on duty · 28 h 05 work · 50 min waiting", of all routes together. */
    public static String hours(JudgedPlan plan, Figures figures) {
        return joined(
                figures.hours(plan.time()) + " on duty",
                figures.hours(plan.work()) + " work",
                (Precision.exceeds(plan.waiting(), 0) ? figures.hours(plan.waiting()) : "no") + " waiting");
    }

    /** Money that has a currency says for itself what it is. */
    private static String named(double amount, Objective total, Figures figures) {
        boolean isPlain = total == Objective.COST && !figures.currency().isEmpty();
        return (isPlain ? "" : of(total) + " ") + figures.total(amount, total);
    }

    /** "3 stops by courier for €45"; empty if there is none. */
    public static String of(CourierStops courier, Figures figures) {
        return courier.isEmpty()
                ? ""
                : Figures.count(courier.count(), "stop") + " by courier for " + figures.money(courier.fees());
    }

    /** "The longest day is 4 h 30 more than the shortest." */
    public static String spreadOf(JudgedPlan plan, Resource resource, Figures figures) {
        String gap = figures.spoken(plan.gap(resource), resource);
        return switch (resource) {
            case DURATION -> "The longest day is " + gap + " more than the shortest.";
            case WORK -> "The busiest driver works " + gap + " more than the least busy.";
            case DISTANCE -> "The longest route is " + gap + " more than the shortest.";
            default -> "In " + of(resource) + ", the drivers are up to " + gap + " apart.";
        };
    }

    /** "Left to a courier for €15", of a stop that has a fee. */
    public static String leftToCourier(Stop stop, Figures figures) {
        return "Left to a courier for " + figures.money(stop.fee().orElseThrow());
    }

    /** The same as a sentence, and why, from the reasons by stop. */
    public static String leftToCourier(Stop stop, Figures figures, Map<String, String> reasons) {
        return (leftToCourier(stop, figures) + ". " + reasons.getOrDefault(stop.id(), "")).strip();
    }

    /** A sentence for each. */
    public static List<String> missedTolerances(JudgedPlan plan, Goal goal, Figures figures) {
        return plan.missedTolerances(goal).stream()
                .map(resource -> {
                    double gap = plan.gap(resource);
                    double limit = goal.tolerances().getOrDefault(resource, 0.0);
                    // Rounding must not make the two look alike.
                    Figures apart = figures.amount(gap, resource).equals(figures.amount(limit, resource))
                            ? figures.exact()
                            : figures;
                    return "The " + of(Balance.gapOf(resource)) + " of " + apart.amount(gap, resource)
                            + " is over the tolerance of " + apart.amount(limit, resource) + ".";
                })
                .toList();
    }

    /** What the plan saves against a schedule from elsewhere. Serving fewer stops than that does is no saving. */
    public static Optional<String> saving(
            JudgedPlan plan, String baseline, JudgedPlan today, Goal goal, Figures figures) {
        Objective total = goal.minimised();
        double extra = plan.total(total) - today.total(total);
        int missed = today.missed(goal).size();
        if (!Double.isFinite(extra) || plan.missed(goal).size() > missed) {
            return Optional.empty();
        }
        String comparative = extra > 0 ? byTotal(total, "longer", "dearer", "slower") : less(total);
        String size = Math.abs(extra) > Precision.EPSILON
                ? difference(extra, today, total, figures) + " " + comparative + " than"
                : "just as " + byTotal(total, "long", "cheap", "quick") + " as";
        int spare = today.vehicles() - plan.vehicles();
        String fleet =
                spare == 0 ? "" : " · " + Figures.count(Math.abs(spare), "vehicle") + (spare > 0 ? " fewer" : " more");
        String left = missed == 0 ? "" : ", which leaves " + Figures.count(missed, "stop") + " unserved";
        return Optional.of(size + " “" + baseline + "”" + left + fleet);
    }

    /** The size of a difference in distance, cost or time, and its share of the reference's: "1.9 km (1.1%)". */
    public static String difference(double extra, JudgedPlan reference, Objective total, Figures figures) {
        double size = Math.abs(extra) > Precision.EPSILON ? Math.abs(extra) : 0;
        double whole = reference.total(total);
        return figures.total(size, total) + (whole > 0 ? " (" + percent(size / whole) + ")" : "");
    }
}
