package evenroute.format.sheet.day;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.plausibility.TableChecks;
import evenroute.format.sheet.value.CellRef;
import evenroute.model.Place;
import evenroute.model.TravelTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Makes a day's travel of its tables of distances and times, and checks them against the day. */
final class DayTables {
    private final DayLists lists;
    private final List<Place> places;
    private final List<String> dayIds;
    private final List<Finding> findings;
    private final Optional<LegTable> distances;
    private final Optional<LegTable> times;

    /** A list of legs may give both. */
    DayTables(DayLists lists, List<Place> places, List<Finding> findings) {
        this.lists = lists;
        this.places = places;
        this.dayIds = places.stream().map(Place::id).toList();
        this.findings = findings;
        Optional<LegTable> km = Optional.ofNullable(lists.distances()).map(grid -> tableIn(grid, false));
        Optional<LegTable> minutes = Optional.ofNullable(lists.times()).map(grid -> tableIn(grid, true));
        distances = km.or(() -> beside(minutes, false));
        times = minutes.or(() -> beside(km, true));
    }

    private static Optional<LegTable> beside(Optional<LegTable> given, boolean times) {
        return given.flatMap(table -> table instanceof LegList list ? list.beside(times) : Optional.empty());
    }

    /** What fits no layout is read as a square table, which says what it lacks. */
    private LegTable tableIn(Grid grid, boolean ofTimes) {
        List<Finding> trial = new ArrayList<>();
        new SquareTable(grid, dayIds, trial);
        if (trial.stream().noneMatch(Finding::isError)) {
            return new SquareTable(grid, dayIds, findings);
        }
        return TableLabels.supplied(grid, places)
                .<LegTable>map(labelled -> new SquareTable(labelled, dayIds, findings))
                .or(() -> LegList.in(grid, ofTimes, dayIds, findings).map(list -> list.checked(dayIds)))
                .orElseGet(() -> new SquareTable(grid, dayIds, findings));
    }

    /**
     * With one table only, the other follows from the pace.
     *
     * @param pace minutes for each km
     * @param clock whether the figures are km and minutes, and not bare numbers
     */
    TravelTable read(double pace, boolean geographic, boolean clock) {
        List<String> ids =
                new ArrayList<>(distances.or(() -> times).orElseThrow().ids());
        times.ifPresent(table -> ids.retainAll(Set.copyOf(table.ids())));
        Optional<double[][]> km =
                distances.map(table -> table.legs(ids, LegCells.ofDistances(table, lists.conventions())));
        Optional<double[][]> minutes =
                times.map(table -> table.legs(ids, LegCells.ofTimes(table, lists.conventions())));
        if (km.isEmpty()) {
            CellRef.whole(findings, "")
                    .note(
                            "There is no table of distances, so they are estimated from the times, at "
                                    + Figures.number(60 / pace, 1) + " km/h.",
                            Option.DISTANCES,
                            Option.SPEED);
        }
        TravelTable travel = new TravelTable(
                ids,
                km.orElseGet(() -> scaled(minutes.orElseThrow(), 1 / pace)),
                minutes.orElseGet(() -> scaled(km.orElseThrow(), pace)),
                geographic);
        if (clock && findings.stream().noneMatch(Finding::isError)) {
            TableChecks checks = new TableChecks(travel, places);
            boolean soundDistances =
                    distances.map(table -> checks.checkDistances(table.whole())).orElse(false);
            times.ifPresent(table -> checks.checkTimes(table.whole(), soundDistances));
        }
        return travel;
    }

    private static double[][] scaled(double[][] legs, double factor) {
        return Stream.of(legs)
                .map(row -> DoubleStream.of(row).map(leg -> leg * factor).toArray())
                .toArray(double[][]::new);
    }
}
