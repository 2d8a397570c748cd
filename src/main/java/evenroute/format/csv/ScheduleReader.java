package evenroute.format.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import evenroute.evaluation.Activity;
import evenroute.format.PlanFile;
import evenroute.format.Text;
import evenroute.format.table.ScheduleColumns;
import evenroute.format.table.ScheduleColumns.RowType;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.internal.Keywords;
import evenroute.model.internal.SizeLimit;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a schedule back, also after a spreadsheet has sorted and saved it. Only who visits what in which order,
 * and where it reloads, is taken: the times, the distances and the breaks are worked out again.
 */
public final class ScheduleReader {
    private static final int MOST_TITLE_LINES = 20;
    private static final String SEPARATORS = ",;\t|";

    private static final Map<String, List<String>> OTHER_HEADINGS = Map.of(
            ScheduleColumns.VEHICLE, List.of("vehicle id", "truck", "van", "driver", "route"),
            ScheduleColumns.ID, List.of("stop id", "order id", "stop"),
            ScheduleColumns.SEQUENCE, List.of("seq", "stop number", "stop no"));

    private record Header(int line, char separator, List<String> names) {
        int idColumn() {
            return names.indexOf(ScheduleColumns.ID);
        }
    }

    private final Text text;
    private final Header header;
    private final KnownIds stops;
    private final KnownIds vehicles;
    private final Set<String> depots;
    private final Set<String> stopIds;

    /** By plan and vehicle. */
    private final Map<String, Map<String, RouteRows>> plans = new LinkedHashMap<>();

    private ScheduleReader(Text text, Header header, Problem problem) {
        this.text = text;
        this.header = header;
        this.stops = new KnownIds(problem.places().stream().map(Place::id).toList());
        this.vehicles =
                new KnownIds(problem.vehicles().stream().map(Vehicle::id).toList());
        this.stopIds = problem.stops().stream().map(Stop::id).collect(Collectors.toSet());
        this.depots = problem.depots().stream().map(Depot::id).collect(Collectors.toSet());
    }

    public static boolean recognises(Text text) {
        return headerOf(text).isPresent();
    }

    public static PlanFile read(Text text, Problem problem) {
        Header header =
                headerOf(text).orElseThrow(() -> text.error(1, "a schedule needs the columns \"vehicle\" and \"id\"."));
        return new ScheduleReader(text, header, problem).plans();
    }

    private static Optional<Header> headerOf(Text text) {
        List<String> lines = text.content().lines().limit(MOST_TITLE_LINES).toList();
        for (int i = 0; i < lines.size(); i++) {
            for (int s = 0; s < SEPARATORS.length(); s++) {
                List<String> names = Stream.of(lines.get(i).split("[" + SEPARATORS.charAt(s) + "]", -1))
                        .map(name -> stripped(name.replace("\"", "")).toLowerCase(Locale.ROOT))
                        .toList();
                names = withOurHeadings(names);
                Header header = new Header(i + 1, SEPARATORS.charAt(s), names);
                if (names.contains(ScheduleColumns.VEHICLE) && header.idColumn() >= 0) {
                    return Optional.of(header);
                }
            }
        }
        return Optional.empty();
    }

    /** A column that lacks its own heading is the one with the likeliest of its other names. */
    private static List<String> withOurHeadings(List<String> names) {
        List<String> plain = names.stream().map(name -> name.replace('_', ' ')).toList();
        List<String> ours = new ArrayList<>(names);
        OTHER_HEADINGS.forEach((own, others) -> Stream.concat(Stream.of(own), others.stream())
                .filter(plain::contains)
                .findFirst()
                .ifPresent(found -> ours.set(plain.indexOf(found), own)));
        return ours;
    }

    private void forEachRow(ObjIntConsumer<CsvRecord> action) {
        int line = header.line();
        try (CsvReader<CsvRecord> rows = CsvReader.builder()
                .fieldSeparator(header.separator())
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text.content())) {
            for (CsvRecord row : rows) {
                line = (int) row.getStartingLineNumber();
                if (line > header.line() && !String.join("", row.getFields()).isBlank()) {
                    action.accept(row, line);
                }
            }
        } catch (CsvParseException | IOException malformed) {
            throw text.error(line + 1, "a quote is not closed, or text follows it. The file may be cut short.");
        }
    }

    /** Before all else, since a file that is far too long has other faults too, which say less. */
    private void checkSize() {
        Map<String, Integer> rowsByPlan = new HashMap<>();
        forEachRow((row, line) -> {
            String id = cell(row, header.idColumn());
            if (!id.isEmpty()
                    && !depots.contains(id)
                    && !SizeLimit.SCHEDULE_ROWS.allows(
                            rowsByPlan.merge(cell(row, ScheduleColumns.PLAN), 1, Integer::sum))) {
                throw text.error(line, "the schedule has too many rows. " + SizeLimit.SCHEDULE_ROWS.refusal());
            }
        });
    }

    private PlanFile plans() {
        if (!SizeLimit.SCHEDULE_ROWS.allows(text.content().lines().count())) {
            checkSize();
        }
        forEachRow(this::add);
        if (plans.isEmpty()) {
            throw text.error(header.line(), "no rows follow the headings.");
        }
        List<PlanFile.Entry> entries = new ArrayList<>();
        plans.forEach((name, routes) -> entries.add(new PlanFile.Entry(name, planOf(routes), OptionalDouble.empty())));
        return new PlanFile(entries, List.of());
    }

    private void add(CsvRecord row, int line) {
        // A row that stops within the cells that matter may have lost the end of its id.
        if (row.getFieldCount()
                        <= header.idColumn()
                                + (header.idColumn() + 1 < header.names().size() ? 1 : 0)
                && !text.content().endsWith("\n")
                && line == text.content().lines().count()) {
            throw text.error(line, "the file ends in the middle of this row. It seems to be cut short.");
        }
        String stop = stops.meantBy(cell(row, header.idColumn()));
        String vehicle = vehicles.meantBy(cell(row, header.names().indexOf(ScheduleColumns.VEHICLE)));
        Optional<RowType> type = Keywords.parse(RowType.class, cell(row, ScheduleColumns.TYPE));
        // An imported column may be called "activity" too, so it never overrules a stop's id.
        boolean isBreak = !stopIds.contains(stop) && says(row, Activity.Type.BREAK);
        boolean isReload = !stopIds.contains(stop) && says(row, Activity.Type.RELOAD);
        // Like breaks, fetches and failed calls follow from the problem.
        boolean isNoVisit = Stream.of(Activity.Type.FETCH, Activity.Type.FAILED)
                .anyMatch(activity -> type.isEmpty() && says(row, activity));
        if (isBreak || isNoVisit) {
            return;
        }
        if (stop.isEmpty() && type.isEmpty() && !isReload) {
            // A row of totals or units that someone added. A visit that lost its id would show as unserved.
            return;
        }
        String plan = FormulaGuard.unguarded(cell(row, ScheduleColumns.PLAN));
        Map<String, RouteRows> routes =
                plans.computeIfAbsent(plan.isEmpty() ? "1" : plan, unused -> new LinkedHashMap<>());
        if (type.equals(Optional.of(RowType.START))
                || type.equals(Optional.of(RowType.END))
                || (type.equals(Optional.of(RowType.UNSERVED)) && vehicle.isEmpty())
                || (type.isEmpty() && depots.contains(stop) && vehicle.isEmpty() && !isReload)) {
            return;
        }
        if (stop.isEmpty() || vehicle.isEmpty()) {
            throw text.error(
                    line, "the row has no " + (stop.isEmpty() ? "id" : "vehicle") + ". Fill it in, or remove the row.");
        }
        RouteRows route = routes.computeIfAbsent(vehicle, unused -> new RouteRows(text, vehicle));
        if (!isReload && !depots.contains(stop)) {
            route.addStop(sequence(row, line), stop, line);
        } else if (isReload || isNumbered(row)) {
            route.addDepot(sequence(row, line), isReload, stop, line);
        } else {
            route.addDepotAfterLastRead(stop, line);
        }
    }

    private boolean says(CsvRecord row, Activity.Type activity) {
        return Stream.of(ScheduleColumns.TYPE, ScheduleColumns.ACTIVITY)
                .anyMatch(column -> cell(row, column).equalsIgnoreCase(Keywords.of(activity)));
    }

    private boolean isNumbered(CsvRecord row) {
        return cell(row, ScheduleColumns.SEQUENCE).matches("-?\\d+([.,]\\d+)?");
    }

    private BigDecimal sequence(CsvRecord row, int line) {
        if (!header.names().contains(ScheduleColumns.SEQUENCE)) {
            return BigDecimal.valueOf(line);
        }
        String sequence = cell(row, ScheduleColumns.SEQUENCE);
        try {
            return new BigDecimal(sequence.replace(',', '.'));
        } catch (NumberFormatException notANumber) {
            throw text.error(line, "the sequence is " + Text.quote(sequence) + ", which is not a number.");
        }
    }

    private static Plan planOf(Map<String, RouteRows> routes) {
        return new Plan(routes.values().stream()
                .filter(RouteRows::hasStops)
                .map(RouteRows::route)
                .toList());
    }

    private String cell(CsvRecord row, String column) {
        return stripped(cell(row, header.names().indexOf(column)));
    }

    private static String cell(CsvRecord row, int column) {
        return column >= 0 && column < row.getFieldCount() ? row.getField(column) : "";
    }

    static String stripped(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
