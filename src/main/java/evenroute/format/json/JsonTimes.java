package evenroute.format.json;

import evenroute.evaluation.internal.Figures;
import evenroute.format.NightWork;
import evenroute.format.Text;
import evenroute.model.Units;
import evenroute.model.Window;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The "from" and "to" of a stop, depot or vehicle: clock times if the problem has a date, and numbers if not. */
record JsonTimes(Units units) {
    private static final Pattern CLOCK =
            Pattern.compile("([01]?\\d|2[0-3]|24(?=:00)):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?(?: ?([+-]\\d{1,3})d)?");

    Window read(JsonValue owner) {
        double from = owner.find("from").map(this::moment).orElse(Double.NEGATIVE_INFINITY);
        double to = owner.find("to").map(this::moment).orElse(Double.POSITIVE_INFINITY);
        if (from <= to) {
            return new Window(from, to);
        }
        if (units.hasClockTimes() && !namesDay(owner)) {
            return NightWork.between(from, to);
        }
        throw owner.get("to").mustBe("no earlier than \"from\"");
    }

    /** Whether a time says which day it is on. If none does, the shifts decide. */
    boolean namesDay(JsonValue owner) {
        return Stream.of("from", "to").anyMatch(key -> owner.text(key).strip().endsWith("d"));
    }

    double moment(JsonValue value) {
        Matcher clock = CLOCK.matcher(value.text().strip());
        if (!units.hasClockTimes()) {
            if (clock.matches()) {
                throw value.error("the clock time " + Text.quote(value.text())
                        + " needs a date. Add one at the top of the file, as \"date\": \"2027-03-01\".");
            }
            return value.number();
        }
        if (!clock.matches()) {
            throw value.mustBe("a clock time, such as \"17:30\", or \"01:15 +1d\" for the next day");
        }
        return part(clock, 4) * NightWork.MINUTES_A_DAY + part(clock, 1) * 60 + part(clock, 2) + part(clock, 3) / 60;
    }

    private static double part(Matcher clock, int group) {
        return clock.group(group) == null ? 0 : Double.parseDouble(clock.group(group));
    }

    void write(Window window, boolean nameDay, JsonObject owner) {
        if (window.hasStart()) {
            owner.put("from", spelled(window.from(), nameDay));
        }
        if (window.hasEnd()) {
            owner.put("to", spelled(window.to(), nameDay));
        }
    }

    Object spelled(double time, boolean nameDay) {
        if (!units.hasClockTimes()) {
            return time;
        }
        long nanosAMinute = 60_000_000_000L;
        long nanos = Math.round(time * nanosAMinute);
        long minutes = Math.floorDiv(nanos, nanosAMinute);
        BigDecimal seconds = BigDecimal.valueOf(Math.floorMod(nanos, nanosAMinute), 9);
        long day = Math.floorDiv(minutes, NightWork.MINUTES_A_DAY);
        String clock = new Figures(units).time(Math.floorMod(minutes, NightWork.MINUTES_A_DAY));
        if (seconds.signum() != 0) {
            clock += (seconds.intValue() < 10 ? ":0" : ":")
                    + seconds.stripTrailingZeros().toPlainString();
        }
        return day == 0 && !nameDay ? clock : String.format(Locale.ROOT, "%s %+dd", clock, day);
    }
}
