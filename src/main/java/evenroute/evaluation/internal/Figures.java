package evenroute.evaluation.internal;

import evenroute.model.Balance;
import evenroute.model.Measure;
import evenroute.model.Resource;
import evenroute.model.Units;
import evenroute.model.Window;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes a problem's figures for people, with their units, the same in every locale. */
public record Figures(Units units, DistanceScale scale) {
    private static final int MINUTES_A_DAY = 24 * 60;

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

    public String distance(double distance) {
        return withUnit(number(shown(distance, Resource.DISTANCE), 2), unitOf(Resource.DISTANCE));
    }

    public String duration(double duration) {
        return withUnit(number(duration, units.metric() ? 1 : 2), unitOf(Resource.DURATION));
    }

    public String load(double load, int kind) {
        return withUnit(number(load, 3), units.loads().get(kind));
    }

    /** A moment: "09:30", or "01:15 +1d" on the next day; without clock times, the time since the start. */
    public String time(double time) {
        if (!units.hasClockTimes() || !Double.isFinite(time)) {
            return duration(time);
        }
        long minutes = Math.round(time);
        long day = Math.floorDiv(minutes, MINUTES_A_DAY);
        int ofDay = Math.floorMod(minutes, MINUTES_A_DAY);
        String clock = String.format(Locale.ROOT, "%02d:%02d", ofDay / 60, ofDay % 60);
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

    /** A workload, or a gap between workloads. */
    public String amount(double amount, Resource resource) {
        return switch (resource) {
            case DURATION -> duration(amount);
            case DISTANCE -> distance(amount);
            case LOAD -> load(amount, 0);
            case STOPS -> amount == 1 ? "1 stop" : number(amount, 1) + " stops";
            case LOAD_SHARE, SHIFT_SHARE -> number(amount, 1) + "%";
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
            case DURATION -> units.metric() ? "min" : "";
            case DISTANCE -> units.metric() ? scale.symbol : "";
            case LOAD -> units.loads().get(0);
            case STOPS -> "stops";
            case LOAD_SHARE, SHIFT_SHARE -> "%";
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

    private static String withUnit(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }
}
