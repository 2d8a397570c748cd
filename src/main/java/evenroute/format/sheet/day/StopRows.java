package evenroute.format.sheet.day;

import evenroute.evaluation.internal.Figures;
import evenroute.format.field.Field;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.CellValues;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.column.ListRow;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.Loads;
import evenroute.format.sheet.column.RowType;
import evenroute.format.sheet.column.Spans;
import evenroute.format.sheet.column.Vendor;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.Conventions.WindowEnd;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.Translation;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.model.Stop;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads what the rows of one list ask for: loads, times, and the rest of a stop's fields. */
final class StopRows {
    /** A longer one, in minutes, was more likely meant as seconds. */
    static final double LONGEST_LIKELY_SERVICE = 4 * 60;

    private static final Field[] HOURS = {Field.FROM, Field.TO, Field.MORE_HOURS};

    private final ListCells list;
    private final Loads loads;
    private final Spans spans;
    private final OpenDay open;
    private final double usualService;
    private final List<Loads.Source> demands;
    private final List<Loads.Source> pickups;
    private final List<Loads.Source> shipped;
    private final Optional<DurationUnit> titledUnit;
    private final Map<Integer, String> detailTitles = new LinkedHashMap<>();
    private boolean serviceInDoubt;
    private boolean warnedOfDepots;

    /** Adds the list's kinds of load to the day's. */
    StopRows(ListCells list, Loads loads, Spans spans, OpenDay open, double usualService, boolean clock) {
        this.list = list;
        this.loads = loads;
        this.spans = spans;
        this.open = open;
        this.usualService = usualService;
        demands = loads.demandsIn(list);
        pickups = loads.othersIn(list, Field.PICKUP);
        shipped = loads.othersIn(list, Field.SHIPMENT_LOAD);
        titledUnit = DurationUnit.in(list.titleOf(Field.SERVICE));
        serviceInDoubt =
                clock && titledUnit.isEmpty() && list.listing().conventions().service() == DurationUnit.MINUTES;
        List<String> titles = list.listing().titles();
        IntStream.range(0, titles.size()).filter(list::isPassedOn).forEach(column -> {
            String title = titles.get(column);
            detailTitles.put(
                    column, detailTitles.containsValue(title) ? title + " (" + Column.untitled(column) + ")" : title);
        });
    }

    /** A line for each of the sites that is a stop of this list. */
    List<OrderLine> read(DaySites sites, WorkingDay day) {
        boolean inStraightLines = sites.inStraightLines();
        offerWindowEnd();
        checkServiceUnit();
        DepotNames depots = new DepotNames(sites.depots(), list.filled(Field.FROM_DEPOT));
        boolean ties = !namesOnlyOtherDepots(depots);
        CellValues<Stop> values =
                new CellValues<>(list, Field::ofStop, spans, ref -> ties ? depot(ref, depots) : "", open::spelled);
        List<OrderLine> lines = new ArrayList<>();
        for (Site site : sites.all()) {
            ListRow row = site.row();
            if (!site.depot() && row != null && row.list().equals(list)) {
                Stop stop = row.original(open.stops)
                        .orElseGet(() -> Stop.at(site.place()))
                        .withPlace(site.place())
                        .lackingPosition(inStraightLines && !site.positioned());
                OrderLine line = new OrderLine(row, values.read(row, stop, day));
                readOwnCells(line, day);
                lines.add(line);
            } else if (row != null && row.list().equals(list)) {
                checkDepotHasNoLoad(site, row);
            }
        }
        return lines;
    }

    /** What rides with the shipment that the row names. */
    double[] shipmentLoad(ListRow row) {
        return loads.amounts(row, shipped);
    }

    private void readOwnCells(OrderLine line, WorkingDay day) {
        ListRow row = line.row;
        if (row.isEdited(Field.DEMAND, Field.PICKUP)) {
            double[] demand = loads.amounts(row, demands);
            double[] pickup = loads.amounts(row, pickups);
            if (line.isPickup() && DoubleStream.of(pickup).sum() == 0) {
                pickup = demand;
                demand = new double[demand.length];
            }
            line.stop = line.stop.withDemand(demand).withPickup(pickup);
        }
        if (row.isEdited(Field.SERVICE)) {
            line.stop = line.stop.withService(service(row.at(Field.SERVICE)));
        }
        if (row.isEdited(HOURS)) {
            line.stop = line.stop.withWindows(spans.readAll(row).stream()
                    .flatMap(found ->
                            found
                                    .ref()
                                    .attempt(() -> startOfService(line, day.window(found.span(), found.ref())))
                                    .stream())
                    .toList());
        }
        if (row.isEdited(Field.UNUSED)) {
            line.stop = line.stop.withDetails(details(row));
        }
    }

    private Window startOfService(OrderLine line, Window written) {
        double minutes = line.stop.setup() + line.stop.service();
        double latest = written.to() - (list.listing().conventions().windowEnd() == WindowEnd.FINISH ? minutes : 0);
        if (latest < written.from()) {
            throw new BadValue(
                    line.called() + " takes " + Figures.number(minutes, 1) + " min, which is longer than its window."
                            + " Widen the window, or let service only start within it.",
                    Option.WINDOW_END);
        }
        return new Window(written.from(), latest);
    }

    /** Such a column is about other places, such as another system's warehouses. That is reported. */
    private boolean namesOnlyOtherDepots(DepotNames depots) {
        List<CellRef> cells = list.filled(Field.FROM_DEPOT);
        if (cells.isEmpty()
                || depots.ids().size() < 2
                || list.isStandard(cells.get(0).column())
                || cells.stream()
                        .map(CellRef::cell)
                        .distinct()
                        .anyMatch(cell -> depots.find(cell).isPresent())) {
            return false;
        }
        list.heading(cells.get(0).column())
                .ask(
                        "This column names none of the day's depots, so any may serve its orders. To tie an order, write one of: "
                                + SiteIds.some(depots.ids()) + ".",
                        Option.COLUMN);
        return true;
    }

    /** Where a day has one depot, an export's column of warehouses ties nothing, and must not bar the import. */
    private String depot(CellRef ref, DepotNames depots) {
        if (depots.ids().size() != 1 || list.showsAProblem()) {
            return depots.require(ref.cell());
        }
        if (depots.find(ref.cell()).isEmpty() && !warnedOfDepots) {
            warnedOfDepots = true;
            ref.warn(BadValue.quoted(ref.cell()) + " is not the day's only depot, "
                    + depots.ids().get(0)
                    + ", which serves every order. Add the other depots, or remove their orders.");
        }
        return "";
    }

    private void checkDepotHasNoLoad(Site depot, ListRow row) {
        row.filled(Field.DEMAND).stream()
                .filter(ref -> ref.text().matches("[0.,]*[1-9].*"))
                .findFirst()
                .ifPresent(ref -> ref.warn(depot.called()
                        + " has a load, which is not delivered. If this row is an order, do not mark it as a depot."));
    }

    private void checkServiceUnit() {
        String title = list.titleOf(Field.SERVICE);
        if (serviceInDoubt
                && title.matches(".*[(\\[（].*")
                && Translation.of(title.replaceFirst(".*[(\\[（]", "")).words().stream()
                        .anyMatch(word -> word.meanings().isEmpty())) {
            list.heading(list.indexOf(Field.SERVICE))
                    .warn(
                            "The unit in this title is not understood, so its numbers are read as minutes. If that is wrong, say which unit service times are in.",
                            Option.SERVICE_UNIT);
        }
    }

    private void offerWindowEnd() {
        Listing listing = list.listing();
        if (Vendor.OPTIMOROUTE.wrote(listing) && listing.conventions().windowEnd() == WindowEnd.AUTO) {
            list.whole()
                    .warn(
                            "These columns are OptimoRoute's, where service must finish by the end of a window. Here it need"
                                    + " only start by then. Choose which you mean: start or finish.",
                            Option.WINDOW_END);
        }
    }

    private double service(CellRef ref) {
        DurationUnit unit = titledUnit.orElse(list.listing().conventions().service());
        double minutes =
                ref.read(cell -> Amounts.minutes(ref, unit, list.marks())).orElse(usualService);
        if (serviceInDoubt
                && !ref.isEmpty()
                && minutes > LONGEST_LIKELY_SERVICE
                && Numbers.unitOf(ref.cell()).isEmpty()) {
            serviceInDoubt = false;
            ref.warn(
                    BadValue.quoted(ref.cell()) + Doubts.longService(minutes)
                            + " If that is wrong, write it as 10 min, or say which unit service times are in.",
                    Option.SERVICE_UNIT);
        }
        return minutes;
    }

    /** The columns that are passed on, less a type that says no more than the stop does. */
    private Map<String, String> details(ListRow row) {
        Map<String, String> details = new LinkedHashMap<>();
        detailTitles.forEach((column, title) -> {
            Cell cell = row.row().cell(column);
            boolean plainType = column == list.indexOf(Field.TYPE) && RowType.of(cell) != RowType.OTHER;
            if (!plainType && !cell.isEmpty()) {
                details.put(title, cell.text());
            }
        });
        return details;
    }
}
