package evenroute.evaluation.internal;

import evenroute.model.Balance;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes a problem's figures for people, with their units, the same in every locale.
 *
 * @param currency as the problem names it; may be empty
 * @param isSpoken whether all distances and durations are rounded as people say them: "59 km", "4 h 30"
 */
public record Figures(Units units, DistanceScale scale, String currency, boolean isSpoken) {
    private static final int MINUTES_A_DAY = 24 * 60;
    private static final Map<String, String> CURRENCY_SIGNS = Map.of("EUR", "€", "GBP", "£", "USD", "$");

    /** From this much up, a plan's cost is written without its cents. */
    private static final double ROUND_SUM = 100;

    public Figures(Units units, DistanceScale scale, String currency) {
        this(units, scale, currency, false);
    }

    /** With no currency. */
    public Figures(Units units, DistanceScale scale) {
        this(units, scale, "");
    }

    /** With distances as the problem has them, and its currency. */
    public static Figures of(Problem problem) {
        return new Figures(problem.units(), DistanceScale.KM, problem.currency());
    }

    /** With distances as the problem has them. */
    public Figures(Units units) {
        this(units, DistanceScale.KM);
    }

    /** Up to so many decimals, with no trailing zeros. A small figure gets more, so that it never reads as 0. */
    public static String number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "no limit";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int shown = decimals;
        while (shown < 6 && exact.setScale(shown, RoundingMode.HALF_UP).signum() == 0) {
            shown++;
        }
        return exact.setScale(shown, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    }

    /** "1 vehicle", "2 vehicles". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** "depot north", but never "depot depot". */
    public static String depot(String id) {
        if (id.equalsIgnoreCase("depot")) {
            return "the depot";
        }
        return id.toLowerCase(Locale.ROOT).contains("depot") ? id : "depot " + id;
    }

    public Figures asSpoken() {
        return new Figures(units, scale, currency, true);
    }

    public Figures exact() {
        return new Figures(units, scale, currency, false);
    }

    /** A benchmark's bare figure always keeps its decimals, which are what it is compared by. */
    public String distance(double distance) {
        double shown = shown(distance, Resource.DISTANCE);
        int decimals = !isSpoken || !units.metric() ? 2 : shown < 10 ? 1 : 0;
        return withUnit(number(shown, decimals), unitOf(Resource.DISTANCE));
    }

    public String duration(double duration) {
        return isSpoken
                ? hours(duration)
                : withUnit(number(duration, units.metric() ? 1 : 2), unitOf(Resource.DURATION));
    }

    /** A duration as it is spoken: "1 h 05", "25 min", "0.8 min". */
    public String hours(double duration) {
        if (!units.metric() || !Double.isFinite(duration) || duration < 10) {
            return exact().duration(duration);
        }
        long minutes = Math.round(duration);
        return minutes < 60 ? minutes + " min" : String.format(Locale.ROOT, "%d h %02d", minutes / 60, minutes % 60);
    }

    /** A workload or a gap within a sentence. */
    public String spoken(double amount, Resource resource) {
        return switch (resource) {
            case DURATION, WORK, WAITING -> hours(amount);

            default -> amount(amount, resource);
        };
    }

    /** "€9 more", "2.4 km more", "12 min more on duty". With no unit, it says what there is more of. */
    public String more(double amount, Objective total) {
        String what = total == Objective.TIME
                ? " on duty"
                : !unitOf(total).isEmpty() ? "" : total == Objective.COST ? " in cost" : " in distance";
        return (total == Objective.TIME ? hours(amount) : total(amount, total)) + " more" + what;
    }

    /** Within a sentence: its driver, or else its id, which is not left as a bare number. */
    public static String nameOf(Vehicle vehicle) {
        if (!vehicle.driver().isEmpty()) {
            return vehicle.driver();
        }
        return (vehicle.id().chars().allMatch(Character::isDigit) ? "vehicle " : "") + vehicle.id();
    }

    public String load(double load, int kind) {
        String number = number(load, 3);
        String unit = units.loads().get(kind);
        return withUnit(number, number.equals("1") ? singular(unit) : unit);
    }

    /** "crate" for "crates", and "box" for "boxes". A short unit such as "lbs" stays. */
    private static String singular(String unit) {
        return unit.length() <= 3 ? unit : unit.replaceFirst("(?<=x|ch|sh|ss)es$|(?<=[a-rt-z])s$", "");
    }

    /** A moment: "09:30", or "01:15 +1d" on the next day; without clock times, the time since the start. */
    public String time(double time) {
        if (!units.hasClockTimes() || !Double.isFinite(time)) {
            return duration(time);
        }
        long minutes = Math.round(time);
        long day = Math.floorDiv(minutes, MINUTES_A_DAY);
        int ofDay = Math.floorMod(minutes, MINUTES_A_DAY);
        String clock = twoDigits(ofDay / 60) + ":" + twoDigits(ofDay % 60);
        return day == 0 ? clock : String.format(Locale.ROOT, "%s %+dd", clock, day);
    }

    /** "09:00–11:30", "from 09:00", "until 11:30", or nothing. */
    public String window(Window window) {
        if (window.hasStart() && window.hasEnd()) {
            return (units.hasClockTimes() ? time(window.from()) : number(window.from(), 2)) + "–" + time(window.to());
        }
        if (window.hasStart()) {
            return "from " + time(window.from());
        }
        return window.hasEnd() ? "until " + time(window.to()) : "";
    }

    /** "09:00–13:00, 16:00–19:00", or nothing for a stop that is always open. */
    public String windows(Stop stop) {
        return stop.windows().stream().map(this::window).collect(Collectors.joining(", "));
    }

    /** To the cent: "€687", "€12.50", "687 CHF". The amount is not negative. */
    public String money(double amount) {
        String number = Double.isFinite(amount)
                ? String.format(Locale.ROOT, "%.2f", amount).replaceFirst("\\.00$", "")
                : number(amount, 0);
        String sign = unitOf(Objective.COST);
        return sign.length() == 1 && Character.getType(sign.charAt(0)) == Character.CURRENCY_SYMBOL
                ? sign + number
                : withUnit(number, sign);
    }

    /** A plan's distance, cost or time, or a difference in it. */
    public String total(double amount, Objective total) {
        return switch (total) {
            case COST -> money(amount < ROUND_SUM ? amount : Math.rint(amount));
            case TIME -> duration(amount);
            default -> distance(amount);
        };
    }

    /** Of distance, cost or time; empty if it has none. */
    public String unitOf(Objective total) {
        return switch (total) {
            case COST -> CURRENCY_SIGNS.getOrDefault(currency.toUpperCase(Locale.ROOT), currency);
            case TIME -> unitOf(Resource.DURATION);
            default -> unitOf(Resource.DISTANCE);
        };
    }

    /** A total as a bare number in that unit. */
    public double shown(double amount, Objective total) {
        return total == Objective.DISTANCE ? shown(amount, Resource.DISTANCE) : amount;
    }

    public double meant(double shown, Objective total) {
        return total == Objective.DISTANCE ? meant(shown, Resource.DISTANCE) : shown;
    }

    /** A workload, or a gap between workloads. */
    public String amount(double amount, Resource resource) {
        return switch (resource) {
            case DURATION, WORK, WAITING -> duration(amount);
            case DISTANCE -> distance(amount);
            case LOAD -> load(amount, 0);
            case STOPS -> amount == 1 ? "1 stop" : number(amount, 1) + " stops";
            case LOAD_SHARE, SHIFT_SHARE, WORK_SHARE -> number(amount, 1) + "%";
        };
    }

    public String balance(double value, Balance balance) {
        return balance.measure() == Measure.RELATIVE_GAP
                ? number(100 * value, 1) + "%"
                : amount(value, balance.resource());
    }

    /** For axes and column headings; empty if the resource has no unit. */
    public String unitOf(Resource resource) {
        return switch (resource) {
            case DURATION, WORK, WAITING -> units.metric() ? "min" : "";
            case DISTANCE -> units.metric() ? scale.symbol : "";
            case LOAD -> units.loads().get(0);
            case STOPS -> "stops";
            case LOAD_SHARE, SHIFT_SHARE, WORK_SHARE -> "%";
        };
    }

    /** An amount in the unit that {@link #unitOf} names, for a bare number in a table, a field or a chart. */
    public double shown(double amount, Resource resource) {
        return amount / sizeOfUnit(resource);
    }

    /** Undoes {@link #shown}, for what the user types or points at. */
    public double meant(double shown, Resource resource) {
        return shown * sizeOfUnit(resource);
    }

    private double sizeOfUnit(Resource resource) {
        return resource == Resource.DISTANCE && units.metric() ? scale.km : 1;
    }

    /** Not by a format string: each late stop of each route that is tried has its times put in words. */
    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }

    private static String withUnit(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }
}
