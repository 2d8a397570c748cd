package evenroute.format.sheet;

import evenroute.evaluation.internal.Figures;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells each cause once, however many rows it shows in. */
public final class Causes {
    private record Cause(Finding.Severity severity, String source, int column, String complaint) {}

    /** So few different messages are clearer each on its own. */
    private static final int MOST_TOLD_APART = 3;

    private static final int MOST_ROWS_NAMED = 12;
    private static final Pattern SUBJECT =
            Pattern.compile("^\"[^\"]*\"|^(?:Stop|Depot) .*?(?= (?:has|is|lies|takes) )");
    private static final Pattern PARTICULARS = Pattern.compile(SUBJECT.pattern() + "|\"[^\"]*\"|-?\\d[\\d.,:]*");

    private Causes() {}

    /** In the same order. The first finding of a cause stands for the others, and names their rows. */
    public static List<Finding> onceEach(List<Finding> findings) {
        Map<Object, List<Finding>> groups = findings.stream()
                .collect(Collectors.groupingBy(
                        finding -> finding.row() > 0 ? causeOf(finding) : finding,
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<Finding, Finding> told = new HashMap<>();
        for (List<Finding> group : groups.values()) {
            if (group.size() > (isForAllCells(group.get(0)) ? 1 : MOST_TOLD_APART)
                    || (group.size() > 1
                            && group.stream().map(Finding::message).distinct().count() == 1)) {
                told.put(group.get(0), standingFor(group));
            } else {
                group.forEach(finding -> told.put(finding, finding));
            }
        }
        return findings.stream().map(told::get).filter(Objects::nonNull).toList();
    }

    /** Those with the same cause as one that {@link #onceEach} gave, which is among them. */
    public static List<Finding> like(Finding told, List<Finding> findings) {
        return findings.stream()
                .filter(own -> own.source().equals(told.source())
                        && own.row() == told.row()
                        && own.column() == told.column()
                        && told.message().startsWith(own.message()))
                .findFirst()
                .map(own -> own.equals(told)
                        ? List.of(own)
                        : findings.stream()
                                .filter(other ->
                                        other.row() > 0 && causeOf(other).equals(causeOf(own)))
                                .toList())
                .orElse(List.of());
    }

    /** One answer settles these in every column. */
    private static boolean isForAllCells(Finding finding) {
        return finding.options().contains(Option.TIME_NUMBERS)
                || finding.options().contains(Option.DECIMAL);
    }

    private static Cause causeOf(Finding finding) {
        return new Cause(
                finding.severity(),
                finding.source(),
                isForAllCells(finding) ? -1 : finding.column(),
                PARTICULARS.matcher(finding.message()).replaceAll(""));
    }

    private static Finding standingFor(List<Finding> group) {
        Finding first = group.get(0);
        int others = group.size() - 1;
        String rows = group.stream()
                .skip(1)
                .limit(MOST_ROWS_NAMED)
                .map(other -> "row " + other.row()
                        + (subjectOf(other).equals(subjectOf(first)) ? "" : " (" + subjectOf(other) + ")"))
                .collect(Collectors.joining(", "));
        return first.with(
                first.severity(),
                first.message() + " Likewise " + Figures.count(others, isForAllCells(first) ? "more cell" : "more row")
                        + ": " + rows + (others > MOST_ROWS_NAMED ? " and others." : "."));
    }

    private static String subjectOf(Finding finding) {
        Matcher subject = SUBJECT.matcher(finding.message());
        return subject.find() ? subject.group() : "";
    }
}
