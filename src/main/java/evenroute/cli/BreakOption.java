package evenroute.cli;

import evenroute.format.NightWork;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.Break;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of --break. */
final class BreakOption {
    private static final double USUAL_WORK = 6 * 60;
    private static final String LENGTH = "(\\d{1,4}(?:\\.\\d{1,3})?) *(h|min)?";
    private static final String CLOCK = "([01]?\\d|2[0-3]):([0-5]\\d)";
    private static final Pattern WITHIN =
            Pattern.compile(LENGTH + " +at +" + CLOCK + "(?: *[-\u2013] *" + CLOCK + ")?");
    private static final Pattern AFTER = Pattern.compile(LENGTH + "(?: +after +" + LENGTH + "(?: +(work|driving))?)?");

    private BreakOption() {}

    static List<Break> parse(List<String> texts) {
        return texts.equals(List.of("none"))
                ? List.of()
                : texts.stream().map(BreakOption::parse).toList();
    }

    private static Break parse(String text) {
        String words = text.strip().toLowerCase(Locale.ROOT);
        Matcher within = WITHIN.matcher(words);
        if (within.matches() && length(within, 1) > 0) {
            double from = clock(within, 3);
            return new Break.Within(
                    length(within, 1), NightWork.between(from, within.group(5) == null ? from : clock(within, 5)));
        }
        Matcher after = AFTER.matcher(words);
        if (after.matches()) {
            double minutes = length(after, 1);
            double due = after.group(3) == null ? USUAL_WORK : length(after, 3);
            // "45 after 6" means hours, and must not be taken for minutes.
            if (minutes > 0 && due >= minutes) {
                return "driving".equals(after.group(5))
                        ? new Break.AfterDriving(minutes, due)
                        : new Break.AfterWork(minutes, due);
            }
        }
        throw new BadInputException(
                "--break: " + Text.quote(text)
                        + " is not a break. Write it as \"45 at 11:30-13:30\", \"30 after 6 h work\" or \"45 after 4.5 h driving\".");
    }

    private static double length(Matcher match, int group) {
        return Double.parseDouble(match.group(group)) * ("h".equals(match.group(group + 1)) ? 60 : 1);
    }

    private static double clock(Matcher match, int group) {
        return 60 * Integer.parseInt(match.group(group)) + Integer.parseInt(match.group(group + 1));
    }
}
