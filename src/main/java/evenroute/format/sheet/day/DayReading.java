package evenroute.format.sheet.day;

import evenroute.format.sheet.Causes;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Finding.Severity;
import evenroute.format.sheet.Option;
import evenroute.model.BadInputException;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a day's lists.
 *
 * @param problem absent if any finding is an error
 * @param findings errors first, then warnings, then notes, each in the order of the rows
 * @param loads the names of the kinds of load, which are known even when there are errors, as is the date
 */
public record DayReading(@Nullable Problem problem, List<Finding> findings, List<String> loads, LocalDate date) {
    private static final int MOST_ERRORS_IN_TEXT = 200;
    private static final int MOST_WARNINGS_IN_TEXT = 30;

    public DayReading {
        List<String> sources = findings.stream().map(Finding::source).distinct().toList();
        findings = findings.stream()
                .distinct()
                .sorted(Comparator.comparing(Finding::severity)
                        .thenComparingInt(
                                finding -> finding.source().isEmpty() ? -1 : sources.indexOf(finding.source()))
                        .thenComparingInt(Finding::row)
                        .thenComparingInt(Finding::column))
                .toList();
        loads = List.copyOf(loads);
    }

    DayReading with(List<Finding> more) {
        boolean usable = more.stream().noneMatch(Finding::isError);
        return more.isEmpty()
                ? this
                : new DayReading(
                        usable ? problem : null,
                        Stream.concat(findings.stream(), more.stream()).toList(),
                        loads,
                        date);
    }

    public List<Finding> errors() {
        return findings.stream().filter(Finding::isError).toList();
    }

    /** What is still worth showing once the problem is open, worded for the window. */
    public List<String> warnings() {
        return texts(findings.stream().filter(Finding::isDoubt).toList(), MOST_WARNINGS_IN_TEXT, Finding::text);
    }

    /** The problem with its warnings, worded for the command line. Throws a {@link BadInputException} with every error. */
    public Scenario scenario() {
        List<String> warnings =
                texts(findings.stream().filter(finding -> !finding.isError()).toList(), MOST_WARNINGS_IN_TEXT);
        if (problem != null) {
            return new Scenario(problem, Map.of(), List.of(), "", warnings);
        }
        // A column that was not understood, or a wrong encoding, is often why something seems to be missing.
        List<Finding> clues = findings.stream()
                .filter(finding -> finding.severity() != Severity.ERROR)
                .filter(finding -> finding.options().stream()
                        .anyMatch(EnumSet.of(Option.COLUMN, Option.ENCODING, Option.SHEET)::contains))
                .toList();
        List<String> lines = new ArrayList<>(texts(errors(), MOST_ERRORS_IN_TEXT));
        if (lines.size() > 1) {
            lines.add(0, Causes.onceEach(errors()).size() + " things need mending:");
        }
        if (errors().stream()
                .allMatch(error -> error.row() > 0 && error.options().isEmpty())) {
            lines.add("Note: to plan without a stop whose row is bad, use " + Option.LEAVE_OUT.flag() + " or "
                    + Option.LEAVE_OUT_BAD_ROWS.flag() + ".");
        }
        texts(clues, MOST_WARNINGS_IN_TEXT).forEach(clue -> lines.add("Note: " + clue));
        // A cell or a title may hold a line break, and each finding is to keep to its own line.
        lines.replaceAll(line -> line.replaceAll("\\R", " "));
        throw new BadInputException(String.join("\n", lines));
    }

    private static List<String> texts(List<Finding> findings, int most) {
        return texts(findings, most, Finding::textWithOptions);
    }

    private static List<String> texts(List<Finding> all, int most, Function<Finding, String> wording) {
        List<Finding> findings = Causes.onceEach(all);
        Stream<String> rest =
                findings.size() > most ? Stream.of("And " + (findings.size() - most) + " more.") : Stream.empty();
        return Stream.concat(findings.stream().limit(most).map(wording), rest).toList();
    }
}
