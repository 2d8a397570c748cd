package evenroute.app.edit;

import evenroute.evaluation.internal.Figures;
import evenroute.format.field.Field;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.ProblemLists;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.LooseText;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.workspace.firm.Customer;
import evenroute.workspace.firm.CustomerIndex;
import evenroute.workspace.firm.Customers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A form for one more stop. It has the columns of the day's list of stops, and is read as a row of that would be. */
public final class LateOrder {
    /** Asked for only on a day that uses them. */
    private static final Set<Field> RARE =
            EnumSet.of(Field.MORE_HOURS, Field.SETUP, Field.CUSTOMER, Field.FEE, Field.FROM_DEPOT, Field.PINNED_TO);

    /** A shipment takes two stops. */
    private static final Set<Field> OF_SHIPMENTS = EnumSet.of(Field.SHIPMENT_TO, Field.SHIPMENT_LOAD);

    private static final int MOST_OFFERED = 8;

    private final Problem problem;
    private final Customers customers;
    private final ProblemLists lists;
    private final Listing stops;
    private final List<Integer> columns;

    /** The day's own customers are known too. */
    public LateOrder(Problem problem, Customers known) {
        this.problem = problem;
        customers = problem.units().hasClockTimes() ? known.learning(problem) : Customers.NONE;
        lists = ProblemLists.of(problem);
        stops = lists.stops();
        columns = IntStream.range(0, stops.columns().size())
                .filter(this::isAsked)
                .boxed()
                .toList();
    }

    private boolean isAsked(int column) {
        Field field = stops.columns().get(column).field();
        return !OF_SHIPMENTS.contains(field)
                && (!RARE.contains(field)
                        || stops.rows().stream()
                                .anyMatch(row -> !row.cell(column).isEmpty()));
    }

    public List<String> titles() {
        return columns.stream().map(stops.titles()::get).toList();
    }

    /** The first few known customers whose names hold the text, each as the name's cell should have it. */
    public List<String> customersLike(String typed) {
        String key = LooseText.key(typed);
        CustomerIndex index = customers.index();
        return customers.all().stream()
                .filter(known -> !key.isEmpty()
                        && known.geographic() == problem.isGeographic()
                        && LooseText.key(known.name() + " " + known.number()).contains(key))
                .sorted(Comparator.comparing(Customer::label))
                .limit(MOST_OFFERED)
                .map(known -> index.called(known.name()).size() == 1 ? known.name() : known.label())
                .toList();
    }

    /** Whether a name alone may do. */
    public boolean knowsCustomers() {
        return !customers.all().isEmpty() && PlaceChanges.whyFixed(problem).isEmpty();
    }

    /** For each title, its column. */
    public List<Column> columns() {
        return columns.stream().map(stops.columns()::get).toList();
    }

    /** Whether an address will do in place of a position. */
    public boolean takesAddress() {
        return problem.roads().isPresent();
    }

    /** A cell for each title: an id that is free, the position if there is one, and the day's usual service time. */
    public List<String> suggestion(Optional<Position> position) {
        List<String> cells = new ArrayList<>(Collections.nCopies(titles().size(), ""));
        Set<String> taken = problem.places().stream().map(Place::id).collect(Collectors.toSet());
        fill(
                cells,
                Field.ID,
                Stream.iterate(1, number -> number + 1)
                        .map(number -> "late-" + number)
                        .filter(id -> !taken.contains(id))
                        .findFirst()
                        .orElseThrow());
        position.ifPresent(at -> {
            List.of(Field.X, Field.LON).forEach(axis -> fill(cells, axis, Figures.number(at.x(), 5)));
            List.of(Field.Y, Field.LAT).forEach(axis -> fill(cells, axis, Figures.number(at.y(), 5)));
        });
        problem.stops().stream()
                .mapToDouble(stop -> stop.service() > 0 ? stop.service() : stop.setup())
                .sorted()
                .skip(problem.stops().size() / 2)
                .findFirst()
                .ifPresent(median -> fill(cells, Field.SERVICE, Figures.number(median, 2)));
        return cells;
    }

    /** The day with the new stop last, or what is wrong with the cells. */
    public DayReading read(List<String> cells) {
        List<Cell> row = new ArrayList<>(Collections.nCopies(stops.columns().size(), Cell.EMPTY));
        IntStream.range(0, Math.min(cells.size(), columns.size()))
                .forEach(i -> row.set(columns.get(i), Cell.of(cells.get(i))));
        int service = stops.indexOf(Field.SERVICE);
        if (isOnlyAName(row)
                && row.get(service).text().equals(suggestion(Optional.empty()).get(columns.indexOf(service)))) {
            row.set(service, Cell.EMPTY); // The customer's own time is a better guess than the day's usual one.
        }
        return lists.edited(
                stops.withCells(stops.rows().size(), 0, List.of(row)), lists.depots(), lists.vehicles(), customers);
    }

    private boolean isOnlyAName(List<Cell> row) {
        return knowsCustomers()
                && Stream.of(Field.ADDRESS, Field.LAT, Field.X)
                        .filter(stops::has)
                        .allMatch(field -> row.get(stops.indexOf(field)).isEmpty());
    }

    private void fill(List<String> cells, Field field, String text) {
        if (stops.has(field)) {
            cells.set(columns.indexOf(stops.indexOf(field)), text);
        }
    }
}
