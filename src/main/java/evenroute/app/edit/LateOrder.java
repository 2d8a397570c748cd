package evenroute.app.edit;

import evenroute.evaluation.internal.Figures;
import evenroute.format.field.Field;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.day.ProblemLists;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A form for one more stop. It has the columns of the day's list of stops, and is read as a row of that would be. */
public final class LateOrder {
    private final Problem problem;
    private final ProblemLists lists;
    private final Listing stops;

    public LateOrder(Problem problem) {
        this.problem = problem;
        lists = new ProblemLists(problem);
        stops = lists.stops();
    }

    public List<String> titles() {
        return stops.titles();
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
                .mapToDouble(Stop::service)
                .sorted()
                .skip(problem.stops().size() / 2)
                .findFirst()
                .ifPresent(median -> fill(cells, Field.SERVICE, Figures.number(median, 2)));
        return cells;
    }

    /** The day with the new stop last, or what is wrong with the cells. */
    public DayReading read(List<String> cells) {
        Listing longer = stops.withCells(
                stops.rows().size(), 0, List.of(cells.stream().map(Cell::of).toList()));
        return DayReader.read(
                new DayLists(
                        problem.name(),
                        List.of(longer, lists.depots()),
                        lists.vehicles(),
                        null,
                        null,
                        Conventions.USUAL,
                        problem),
                DaySetup.forChanging(problem));
    }

    private void fill(List<String> cells, Field field, String text) {
        if (stops.has(field)) {
            cells.set(stops.indexOf(field), text);
        }
    }
}
