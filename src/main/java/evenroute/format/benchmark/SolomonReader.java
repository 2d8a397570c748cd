package evenroute.format.benchmark;

import evenroute.evaluation.internal.Figures;
import evenroute.format.Text;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.internal.SizeLimit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the text format of Solomon's and of Gehring and Homberger's benchmarks. */
public final class SolomonReader {
    private static final Pattern FLEET_HEADING = Pattern.compile("(?im)^\\h*VEHICLES?(\\h+NUMBER\\h*:?\\h*\\d*)?\\h*$");
    private static final Pattern HEADING_WORD = Pattern.compile(
            "(?i)(VEHICLES?|NUMBER|CAPACITY|CUSTOMERS?|CUST|NO|[XY]COORD|DEMAND|READY|DUE|DATE|SERVICE|TIME)?[.:]?");
    private static final List<String> COLUMNS =
            List.of("customer number", "x", "y", "demand", "ready time", "due date", "service time");

    private static final Pattern PUBLISHED_NAME = Pattern.compile("(?i)(C|R|RC)[12][\\d_]+");
    private static final Set<Integer> PUBLISHED_SIZES = Set.of(25, 50, 100, 200, 400, 600, 800, 1000);

    private static final int MOST_HEADING_LINES = 1000;

    private SolomonReader() {}

    public static boolean recognises(Text text) {
        return FLEET_HEADING.matcher(text.start()).find();
    }

    public static Scenario read(Text text) {
        List<Line> lines = Line.firstOf(text, MOST_HEADING_LINES + SizeLimit.STOPS.most() + 2);
        int heading =
                indexOf(lines, 0, line -> FLEET_HEADING.matcher(line.text()).matches());
        int columns = indexOf(lines, heading, line -> line.text().matches("(?i)CUST.*"));
        int first = indexOf(lines, columns, line -> !line.startsWithLetter());
        if (lines.size() - first < 2) {
            throw text.error(
                    (int) text.content().lines().count(),
                    "the file ends before its first customer. It needs a CUSTOMER heading, a row for the depot and"
                            + " a row for each customer.");
        }
        List<Line> rows = lines.subList(first, lines.size());
        if (!SizeLimit.STOPS.allows(rows.size() - 1)) {
            throw rows.get(SizeLimit.STOPS.most() + 1)
                    .error("there are too many customers. " + SizeLimit.STOPS.refusal());
        }
        if (first > MOST_HEADING_LINES) {
            throw lines.get(first).error("the customers start too far down. Remove the lines above the headings.");
        }
        List<Stop> nodes = nodes(rows);
        Stop base = nodes.get(0);
        if (base.demand(0) != 0 || base.service() != 0) {
            throw rows.get(0).error("the first row is the depot, which can have no demand and no service time.");
        }
        checkLastNumber(rows);
        Problem problem = new Problem(
                heading > 0 ? lines.get(0).text() : text.name(),
                List.of(new Depot(base.place(), base.window())),
                nodes.subList(1, nodes.size()),
                List.of(fleet(lines.subList(heading, first), base.id())),
                new StraightLines(Rounding.EXACT, 1),
                Units.BARE);
        return new Scenario(problem, Map.of(), List.of(), "", warnings(problem, rows.get(rows.size() - 1)));
    }

    /** The number of lines if there is none. */
    private static int indexOf(List<Line> lines, int from, Predicate<Line> wanted) {
        return IntStream.range(from, lines.size())
                .filter(i -> wanted.test(lines.get(i)))
                .findFirst()
                .orElse(lines.size());
    }

    /** Copies of the files lay the headings out differently, but all give the number and then the capacity. */
    private static VehicleType fleet(List<Line> headings, String depot) {
        List<Line> figures = new ArrayList<>();
        for (Line line : headings) {
            for (String word : line.words()) {
                if (word.matches("[-+]?\\d.*")) {
                    figures.add(line.with(word));
                } else if (!HEADING_WORD.matcher(word).matches()) {
                    throw line.error(Text.quote(word) + " is not a heading of Solomon's format, whose columns are: "
                            + String.join(", ", COLUMNS) + ".");
                }
            }
        }
        if (figures.size() != 2) {
            throw headings.get(0)
                    .error("VEHICLE needs two numbers, the number of vehicles and their capacity, but has "
                            + figures.size() + ".");
        }
        Line count = figures.get(0);
        Line capacity = figures.get(1);
        return new VehicleType(
                Vehicle.basedAt(depot).withCapacity(capacity.amount(capacity.text(), "the capacity")),
                count.whole(count.text(), "the number of vehicles", 1, Integer.MAX_VALUE));
    }

    private static List<Stop> nodes(List<Line> rows) {
        Map<Integer, Line> seen = new HashMap<>();
        List<Stop> nodes = new ArrayList<>();
        for (Line row : rows) {
            List<String> cells = row.cells(COLUMNS);
            Line earlier = seen.put(row.whole(cells.get(0), "the customer number", 0, Integer.MAX_VALUE), row);
            if (earlier != null) {
                throw row.error("customer " + cells.get(0) + " is already on line " + earlier.number() + ".");
            }
            nodes.add(Stop.at(Place.at(cells.get(0), row.decimal(cells.get(1), "x"), row.decimal(cells.get(2), "y")))
                    .withDemand(row.amount(cells.get(3), "the demand"))
                    .withWindow(row.window(cells.get(4), cells.get(5)))
                    .withService(row.amount(cells.get(6), "the service time")));
        }
        return nodes;
    }

    /** A last "9" with nothing after it, where every other customer has "90", is what a cut leaves. */
    private static void checkLastNumber(List<Line> rows) {
        Line last = rows.get(rows.size() - 1);
        String service = serviceIn(last);
        List<String> others = rows.subList(1, rows.size() - 1).stream()
                .map(SolomonReader::serviceIn)
                .distinct()
                .toList();
        if (others.size() == 1
                && others.get(0).startsWith(service)
                && !others.get(0).equals(service)
                && last.isUnfinished()) {
            throw last.error("the file ends in a service time of " + service + ", where every other customer has "
                    + others.get(0) + ". It seems to be cut short. If it is whole, end it with a line break.");
        }
    }

    private static String serviceIn(Line row) {
        return row.words().get(COLUMNS.size() - 1);
    }

    /** The format states no count, so a cut at a line's end shows only against the size of the published file. */
    private static List<String> warnings(Problem problem, Line last) {
        int size = problem.stops().size();
        return PUBLISHED_NAME.matcher(problem.name()).matches() && !PUBLISHED_SIZES.contains(size)
                ? List.of(last.remark("the file ends after " + Figures.count(size, "customer") + ", which no published "
                        + problem.name() + " does. It may be cut short."))
                : List.of();
    }
}
