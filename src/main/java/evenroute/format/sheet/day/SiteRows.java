package evenroute.format.sheet.day;

import evenroute.evaluation.internal.Figures;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.column.Coordinates;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.Loads;
import evenroute.format.sheet.column.Spans;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.Conventions.WindowEnd;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Numbers;
import evenroute.model.Place;
import evenroute.model.Stop;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the rows of one list of stops or depots. */
final class SiteRows {
    private static final Set<String> DEPOT_TYPES = LooseText.setOf("depot deposito lager");
    private static final Set<String> STOP_TYPES = LooseText.setOf("stop delivery customer order drop d");
    private static final Set<String> PICKUP_TYPES = LooseText.setOf("pickup collection collect p");
    private static final Set<String> YES = LooseText.setOf("1 true yes y x depot ja wahr oui");
    private static final Set<String> NO = LooseText.setOf("0 false no n nein falsch non");
    private static final Map<String, Integer> PRIORITIES = Map.of(
            "low",
            -1,
            "l",
            -1,
            "normal",
            0,
            "medium",
            0,
            "m",
            0,
            "high",
            1,
            "h",
            1,
            "urgent",
            2,
            "critical",
            2,
            "c",
            2);

    /** A longer one, in minutes, was more likely meant as seconds. */
    private static final double LONGEST_LIKELY_SERVICE = 4 * 60;

    private final ListCells list;
    private final Loads loads;
    private final List<Loads.Source> demands;
    private final Spans spans;
    private final double usualService;
    private final Optional<DurationUnit> titledUnit;
    private final Map<Integer, String> detailTitles;
    private boolean serviceInDoubt;
    private boolean warnedOfPickups;

    SiteRows(ListCells list, Loads loads, Spans spans, double usualService, boolean clock) {
        this.list = list;
        this.loads = loads;
        this.demands = loads.demandsIn(list);
        this.spans = spans;
        this.detailTitles = detailTitles(list.listing().columns());
        this.usualService = usualService;
        this.titledUnit = DurationUnit.in(list.titleOf(Field.SERVICE));
        this.serviceInDoubt =
                clock && titledUnit.isEmpty() && list.listing().conventions().service() == DurationUnit.MINUTES;
    }

    static boolean isMarkedAsDepot(ListCells list, Row row) {
        return list.listing().kind() == ListKind.DEPOTS
                || DEPOT_TYPES.contains(keyAt(list, row, Field.TYPE))
                || YES.contains(flagAt(list, row));
    }

    private static String keyAt(ListCells list, Row row, Field field) {
        return LooseText.key(list.cell(row, field).text());
    }

    private static String flagAt(ListCells list, Row row) {
        Cell flag = list.cell(row, Field.IS_DEPOT);
        return flag.isEmpty() ? "" : flag.folded().replaceFirst("[.,]0*$", "");
    }

    /** The ids are those of the rows, and the depots are those that the user named. */
    List<Site> read(List<String> ids, Set<String> depots) {
        offerWindowEnd();
        List<Site> sites = new ArrayList<>();
        for (Row row : list.rows()) {
            String id = ids.get(sites.size());
            sites.add(site(row, id, depots.contains(id) || isMarkedAsDepot(list, row)));
        }
        return sites;
    }

    private Site site(Row row, String id, boolean depot) {
        checkType(row);
        String name = list.at(row, Field.NAME).text();
        CellRef position = Coordinates.spotOf(list, row);
        Place place = new Place(
                id,
                name,
                list.joined(row, Field.ADDRESS),
                Coordinates.read(list, row, Site.called(depot, id, name)).orElse(null));
        Stop stop = depot
                ? Stop.at(place)
                : new Stop(
                        place, demand(row), service(row), Window.ALWAYS, list.skills(row), priority(row), details(row));
        boolean positioned = !position.isEmpty()
                || !list.at(row, Field.LON).isEmpty()
                || !list.at(row, Field.Y).isEmpty();
        CellRef idSpot = list.at(row, list.listing().has(Field.ID) ? Field.ID : Field.NAME);
        boolean endsWithService = list.listing().conventions().windowEnd() == WindowEnd.FINISH;
        return new Site(
                stop,
                depot,
                spans.read(list, row),
                endsWithService,
                positioned,
                idSpot,
                position,
                Spans.spotOf(list, row));
    }

    private void offerWindowEnd() {
        Listing listing = list.listing();
        boolean optimoRoute = (listing.indexOf("time window to") >= 0 || listing.indexOf("time windows") >= 0)
                && (listing.indexOf("order id") >= 0 || listing.indexOf("location name") >= 0);
        if (optimoRoute && listing.conventions().windowEnd() == WindowEnd.AUTO) {
            list.whole()
                    .warn(
                            "These columns are OptimoRoute's, where service must finish by the end of a window. Here it need"
                                    + " only start by then. Choose which you mean: start or finish.",
                            Option.WINDOW_END);
        }
    }

    private void checkType(Row row) {
        String flag = flagAt(list, row);
        if (!flag.isEmpty() && !YES.contains(flag) && !NO.contains(flag)) {
            CellRef ref = list.at(row, Field.IS_DEPOT);
            ref.error(BadValue.quoted(ref.cell()) + " does not say whether this is a depot. Write yes or no.");
        }
        if (!warnedOfPickups && PICKUP_TYPES.contains(keyAt(list, row, Field.TYPE))) {
            warnedOfPickups = true;
            list.at(row, Field.TYPE)
                    .warn("Pickups are planned as deliveries: their load takes up room from the depot on.");
        }
    }

    private List<Double> demand(Row row) {
        List<Double> amounts = new ArrayList<>(Collections.nCopies(loads.size(), 0.0));
        for (Loads.Source source : demands) {
            CellRef ref = list.at(row, source.column());
            if (!ref.text().equals("-")) {
                ref.read(cell -> loads.amount(
                                cell,
                                Numbers.notNegative(cell, list.marks().number(ref)),
                                source.titled(),
                                source.kind()))
                        .ifPresent(amount -> amounts.set(source.kind(), amount));
            }
        }
        return amounts;
    }

    private double service(Row row) {
        CellRef ref = list.at(row, Field.SERVICE);
        DurationUnit unit = titledUnit.orElse(list.listing().conventions().service());
        double minutes =
                ref.read(cell -> Amounts.minutes(ref, unit, list.marks())).orElse(usualService);
        if (serviceInDoubt
                && !ref.isEmpty()
                && minutes > LONGEST_LIKELY_SERVICE
                && Numbers.unitOf(ref.cell()).isEmpty()) {
            serviceInDoubt = false;
            ref.warn(
                    BadValue.quoted(ref.cell()) + " is read as " + Figures.number(minutes / 60, 1)
                            + " hours of service."
                            + " If that is wrong, write it as 10 min, or say which unit service times are in.",
                    Option.SERVICE_UNIT);
        }
        return minutes;
    }

    private int priority(Row row) {
        return list.at(row, Field.PRIORITY).read(SiteRows::priority).orElse(0);
    }

    private static int priority(Cell cell) {
        Integer named = PRIORITIES.get(cell.folded());
        if (named == null && !Numbers.isNumber(cell)) {
            throw new BadValue(
                    cell,
                    "is not a priority. Write a whole number (higher goes first), or low, normal, high or urgent.");
        }
        return named != null ? named : Numbers.whole(cell, Numbers.decimal(cell));
    }

    /** The unused columns, and a type that says more than "stop". */
    private Map<String, String> details(Row row) {
        Map<String, String> details = new LinkedHashMap<>();
        detailTitles.forEach((column, title) -> {
            boolean plainType = column == list.indexOf(Field.TYPE) && STOP_TYPES.contains(keyAt(list, row, Field.TYPE));
            if (!plainType && !row.cell(column).isEmpty()) {
                details.put(title, row.cell(column).text());
            }
        });
        return details;
    }

    /** By column, each different from the others. */
    private static Map<Integer, String> detailTitles(List<Column> columns) {
        Map<Integer, String> titles = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            String title = columns.get(i).title();
            if (columns.get(i).field() == Field.UNUSED || columns.get(i).field() == Field.TYPE) {
                titles.put(i, titles.containsValue(title) ? title + " (" + Column.untitled(i) + ")" : title);
            }
        }
        return titles;
    }
}
