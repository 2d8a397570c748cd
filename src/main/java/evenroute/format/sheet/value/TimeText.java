package evenroute.format.sheet.value;

import evenroute.format.sheet.grid.Cell;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites dates and times as people and systems write them into the few forms that the parsers know. */
public final class TimeText {
    private static final String DAY = "(?<![\\d:])(?<day>\\d\\d?)(?:st|nd|rd|th|er)?";
    private static final String MONTH = "(?<month>\\p{L}{3,})\\.?";
    private static final String GAP = "(?: de |\\. ?|, |[-/ ])?";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)(?![\\d:])";
    private static final List<Pattern> NAMED_DATES = List.of(
            Pattern.compile(DAY + GAP + MONTH + GAP + YEAR),
            Pattern.compile(MONTH + " " + DAY + ",? " + YEAR),
            Pattern.compile("(?<year>\\d{4})[- ]" + MONTH + "[- ]" + DAY + "(?![\\d:])"));
    private static final Pattern CHINESE_DATE = Pattern.compile("(\\d{4}) ?年 ?(\\d\\d?) ?月 ?(\\d\\d?) ?[日号]");
    /** After a bare time, "-05:00" is the end of a window. */
    private static final Pattern ZONE = Pattern.compile(
            "(?<=\\dt\\d\\d:\\d\\d:\\d\\d)(?:\\.\\d+)?-[01]\\d:?[03]0(?![:\\d])"
                    + "|(?<=\\d:\\d\\d)(?:\\.\\d+)? ?(?:z\\b|(?:utc|gmt|ces?t)(?:[+-]\\d\\d?(?::?\\d\\d)?)?|\\+[01]\\d:?[034][05](?!\\d))");

    private static final Pattern WORD = Pattern.compile("s/d|jusqu['’]à|[上下]午|[早晚]上|\\p{IsHan}|[\\p{L}&&\\P{IsHan}]+");
    private static final Pattern HALF_FIRST = Pattern.compile("(?<![\\dh] ?)\\b([ap]m) ?(\\d[\\d:h]*?)h?(?![\\d:h])");
    private static final Pattern SPACED_HOUR = Pattern.compile("(?<=\\d) ?h ?(?=[0-5]\\d(?![\\d:h]))");

    private TimeText() {}

    /** In lower case, with dates as year-month-day, with no time zones, and with English words between the times. */
    public static String of(Cell cell) {
        String text = cell.folded();
        if (text.chars().noneMatch(sign -> sign == '+' || Character.isLetter(sign))) {
            return text;
        }
        text = CHINESE_DATE.matcher(text).replaceAll("$1-$2-$3 ");
        for (Pattern form : NAMED_DATES) {
            Matcher date = form.matcher(text);
            text = date.replaceAll(found -> Matcher.quoteReplacement(inNumbers(date)));
        }
        String zoneless = ZONE.matcher(text).replaceAll("");
        String english = WORD.matcher(zoneless).replaceAll(word -> Matcher.quoteReplacement(inEnglish(word, zoneless)));
        String joined =
                SPACED_HOUR.matcher(english.replaceAll(" +", " ").strip()).replaceAll("h");
        return HALF_FIRST.matcher(joined).replaceAll("$2$1");
    }

    public static boolean hasZone(Cell cell) {
        return ZONE.matcher(cell.folded()).find();
    }

    private static String inNumbers(Matcher date) {
        List<String> month = Vocabulary.meanings("months", LooseText.key(date.group("month")));
        String year = date.group("year");
        return month.isEmpty()
                ? date.group()
                : (year.length() == 2 ? "20" : "") + year + "-" + month.get(0) + "-" + date.group("day");
    }

    /** The "a" of "9 a 12" stands between two times, and that of "9a" or "9 a.m." does not. */
    private static String inEnglish(MatchResult word, String text) {
        List<String> meanings = Vocabulary.meanings("times", LooseText.key(word.group()));
        String rest = text.substring(word.end());
        if (meanings.isEmpty() || (word.group().equals("a") && !rest.matches(" (?:\\d|la|partir).*"))) {
            return word.group();
        }
        return switch (meanings.get(0)) {
            case "nothing" -> " ";
            case "h" -> "h";
            default ->
                rest.startsWith(" partir")
                                || rest.matches(" alle .*")
                                || (word.group().equals("de") && word.start() > 0)
                        ? " "
                        : " " + meanings.get(0) + " ";
        };
    }
}
