package evenroute.ui.underway;

import evenroute.evaluation.internal.Figures;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times and delays as a dispatcher types them in a hurry. Each reader throws a {@link BadInputException} with the remedy. */
record TypedTimes(Figures figures) {
    private static final Pattern CLOCK =
            Pattern.compile("(?<hour>\\d\\d?)(?:[:.h]?(?<minute>[0-5]\\d))? ?(?<half>[ap]m)?(?: ?(?<days>[+-]\\d)d)?");
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,9}(?:[.,]\\d\\d?)?)(?: ?min)?");

    /** In a form that {@link #time} reads. */
    String written(double time) {
        return figures.units().hasClockTimes() ? figures.time(time) : Long.toString(Math.round(time));
    }

    double time(String typed) {
        if (!figures.units().hasClockTimes()) {
            return number(typed, "is not a time. The day has no date, so give a number.");
        }
        Matcher clock = CLOCK.matcher(typed.strip().toLowerCase(Locale.ROOT));
        if (clock.matches()) {
            int hour = part(clock, "hour");
            String half = clock.group("half");
            if (half == null ? hour < 24 : hour >= 1 && hour <= 12) {
                int ofDay = half == null ? hour : hour % 12 + (half.equals("pm") ? 12 : 0);
                return (24.0 * part(clock, "days") + ofDay) * 60 + part(clock, "minute");
            }
        }
        throw new BadInputException(
                Text.quote(typed) + " is not a time. Write it as 10:30 or 2:30 pm, or as 01:15 +1d for the next day.");
    }

    double delay(String typed) {
        String remedy = "is not a delay. Give the minutes, such as 40.";
        double minutes = number(typed, remedy);
        if (minutes == 0) {
            throw new BadInputException(Text.quote(typed) + " " + remedy);
        }
        return minutes;
    }

    private static double number(String typed, String remedy) {
        Matcher number = NUMBER.matcher(typed.strip());
        if (!number.matches()) {
            throw new BadInputException(Text.quote(typed) + " " + remedy);
        }
        return Double.parseDouble(number.group(1).replace(',', '.'));
    }

    private static int part(Matcher clock, String name) {
        return clock.group(name) == null ? 0 : Integer.parseInt(clock.group(name));
    }
}
