package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.CellRef;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a day without the stops that are named for leaving out, or whose rows are bad. Each gets a warning. */
final class LeftOutRows {
    /** Those that a row's own cells cannot settle hold for the whole list. */
    private static final Set<Option> ABOUT_A_ROW = EnumSet.of(Option.COLUMN, Option.WINDOW_END);

    private final List<Finding> findings;
    private final ListCells list;
    private final Map<Integer, String> ids = new HashMap<>();
    private final Map<Integer, Row> stops = new LinkedHashMap<>();
    private final Set<Integer> gone = new HashSet<>();

    private LeftOutRows(Listing listing, DaySetup setup, List<Finding> findings) {
        this.findings = findings;
        list = new ListCells(listing, findings);
        ListCells quiet = new ListCells(listing, new ArrayList<>());
        List<String> all = new SiteIds(List.of(quiet)).of(quiet);
        for (Row row : list.rows()) {
            String id = all.get(ids.size());
            ids.put(row.number(), id);
            if (!SiteRows.isMarkedAsDepot(list, row) && !setup.all(Option.DEPOT).contains(id)) {
                stops.put(row.number(), row);
            }
        }
    }

    /** They are taken from the last list of stops, since an open day's own comes first. The findings so far are added to the reading's. */
    static DayReading read(
            DayLists lists, DaySetup setup, List<Finding> findings, Function<DayLists, DayReading> reader) {
        Optional<Listing> newest = lists.places().stream()
                .filter(list -> list.kind() == ListKind.STOPS)
                .reduce((first, later) -> later);
        if (newest.isEmpty() || !(setup.has(Option.LEAVE_OUT) || setup.has(Option.LEAVE_OUT_BAD_ROWS))) {
            return reader.apply(lists).with(findings);
        }
        LeftOutRows rows = new LeftOutRows(newest.get(), setup, findings);
        setup.all(Option.LEAVE_OUT).forEach(rows::leaveOutNamed);
        DayReading reading = reader.apply(rows.removedFrom(lists));
        // Leaving out one end of a shipment makes the other bad.
        while (setup.has(Option.LEAVE_OUT_BAD_ROWS) && rows.leaveOutBad(reading)) {
            reading = reader.apply(rows.removedFrom(lists));
        }
        return reading.with(findings);
    }

    private void leaveOutNamed(String name) {
        List<Row> named = stops.values().stream()
                .filter(row -> name.strip().equals(ids.get(row.number())))
                .toList();
        if (named.isEmpty()) {
            named = stops.values().stream()
                    .filter(row -> Stream.of(
                                    "row " + row.number(),
                                    ids.getOrDefault(row.number(), ""),
                                    list.cell(row, Field.NAME).text())
                            .anyMatch(name.strip()::equalsIgnoreCase))
                    .toList();
        }
        named.forEach(row -> leaveOut(row, "as asked."));
        if (named.isEmpty() && name.contains(",")) {
            Stream.of(name.split(",", -1)).filter(part -> !part.isBlank()).forEach(this::leaveOutNamed);
        } else if (named.isEmpty()) {
            CellRef.setting(findings, Option.LEAVE_OUT, name)
                    .error("No stop is called \"" + name.strip()
                            + "\", so it cannot be left out. Give its id, its name, or its row, as in \"row 14\".");
        }
    }

    /** False if there are none, or if no stop would be left. */
    private boolean leaveOutBad(DayReading reading) {
        Map<Integer, Finding> bad = new LinkedHashMap<>();
        reading.findings().stream()
                .filter(finding -> finding.stopsAnImport() && ABOUT_A_ROW.containsAll(finding.options()))
                .filter(finding -> finding.source().equals(list.listing().source())
                        && stops.containsKey(finding.row())
                        && !gone.contains(finding.row()))
                .forEach(finding -> bad.putIfAbsent(finding.row(), finding));
        if (bad.isEmpty() || gone.size() + bad.size() == stops.size()) {
            return false;
        }
        bad.forEach((number, finding) -> leaveOut(
                Objects.requireNonNull(stops.get(number)),
                "for its cell in column \"" + finding.heading() + "\": " + finding.message()));
        return true;
    }

    private void leaveOut(Row row, String why) {
        if (gone.add(row.number())) {
            list.at(row, -1)
                    .warn(Site.called(
                                    false,
                                    ids.getOrDefault(row.number(), ""),
                                    list.cell(row, Field.NAME).text()) + " is left out of the day, " + why);
        }
    }

    private DayLists removedFrom(DayLists lists) {
        List<Listing> places = new ArrayList<>(lists.places());
        places.set(
                places.lastIndexOf(list.listing()),
                list.listing()
                        .withRows(list.rows().stream()
                                .filter(row -> !gone.contains(row.number()))
                                .toList()));
        return lists.with(places, lists.vehicles());
    }
}
