package evenroute.app.experiment;

import evenroute.model.BadInputException;
import evenroute.solver.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What an experiment varies.
 *
 * @param values by parameter. A method is run with every combination of those that it has
 */
public record Variations(Map<String, List<String>> values, List<Long> seeds) {
    static final int MOST_RUNS = 100_000;
    private static final Pattern RANGE = Pattern.compile("(\\d{1,18})(?:\\s*[-–]\\s*(\\d{1,18}))?");

    public Variations {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        seeds = seeds.stream().distinct().toList();
    }

    /** Reads values such as "50, 100". An empty one stays, for its parameter to refuse. */
    public static List<String> valuesOf(String text) {
        return Stream.of(text.split(",", -1)).map(String::strip).toList();
    }

    /** Reads seeds such as "1-10" or "1,5,20-22", or throws a {@link BadInputException}. */
    public static List<Long> seedsOf(String text) {
        List<Long> seeds = new ArrayList<>();
        for (String part : valuesOf(text)) {
            Matcher range = RANGE.matcher(part);
            long first = range.matches() ? Long.parseLong(range.group(1)) : -1;
            long last = first >= 0 && range.group(2) != null ? Long.parseLong(range.group(2)) : first;
            if (first < 0 || last < first || last - first + seeds.size() >= MOST_RUNS) {
                throw new BadInputException("The seeds cannot be \"" + text + "\". Give up to " + MOST_RUNS
                        + " whole numbers or rising ranges, such as 1-10 or 1,5,20-22.");
            }
            LongStream.rangeClosed(first, last).forEach(seeds::add);
        }
        return seeds;
    }

    /** The subject's own settings with each combination of values; the last parameter changes fastest. */
    List<Settings> settingsFor(Subject subject) {
        List<Settings> all = List.of(subject.request().settings());
        for (Map.Entry<String, List<String>> parameter : values.entrySet()) {
            if (subject.hasParameter(parameter.getKey())) {
                requireFeasible((long) all.size() * parameter.getValue().size() * seeds.size());
                all = all.stream()
                        .flatMap(settings ->
                                parameter.getValue().stream().map(value -> settings.with(parameter.getKey(), value)))
                        .toList();
            }
        }
        return all;
    }

    static void requireFeasible(long runs) {
        if (runs > MOST_RUNS) {
            throw new BadInputException("That is more than " + MOST_RUNS + " runs. Give fewer values or seeds.");
        }
    }
}
