package evenroute.app.importing;

import evenroute.app.open.ListOptions.Part;
import evenroute.app.roads.RoadMaps;
import evenroute.format.field.Field;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.day.DepotRows;
import evenroute.format.sheet.day.ProblemLists;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An import as it stands in the dialog.
 *
 * @param depots those kept from an earlier day, or a sheet of the workbook
 * @param vehicles absent for a uniform fleet
 * @param setup in which the depot is whatever was typed: a position, or a row's id or name
 * @param addTo the problem that the stops join; absent if they make a day of their own
 * @param travelOf a problem whose table of travel serves this day too
 */
public record ImportDraft(
        String name,
        Listing stops,
        Optional<Listing> depots,
        Optional<Listing> vehicles,
        Map<Part, Grid> tables,
        Conventions conventions,
        DaySetup setup,
        Optional<Problem> addTo,
        Optional<Problem> travelOf) {

    public ImportDraft {
        tables = Map.copyOf(tables);
    }

    /**
     * What reading a draft gave.
     *
     * @param markedDepots the ids of the depots among the stops, which leave nothing to ask
     * @param usesDepots whether the list of depots took part
     */
    public record Outcome(ImportDraft draft, DayReading reading, List<String> markedDepots, boolean usesDepots) {}

    /** Slow. */
    Outcome read() {
        return addTo.map(this::addedTo).orElseGet(this::asOwnDay);
    }

    /** The same, with what the map says of the places if the day is on roads. */
    public Outcome readOn(RoadMaps maps) {
        Outcome read = read();
        DayReading reading = read.reading();
        Problem problem = reading.problem();
        if (problem == null) {
            return read;
        }
        List<Finding> findings = Stream.concat(reading.findings().stream(), maps.findingsOn(problem).stream())
                .toList();
        boolean usable = findings.stream().noneMatch(Finding::isError);
        return new Outcome(
                this,
                new DayReading(usable ? problem : null, findings, reading.loads(), reading.date()),
                read.markedDepots(),
                read.usesDepots());
    }

    private Outcome addedTo(Problem problem) {
        DayReading reading = ProblemLists.of(problem).adding(stops.withConventions(conventions), setup);
        return new Outcome(this, reading, List.of(), false);
    }

    private Outcome asOwnDay() {
        DepotRows rows = new DepotRows(stops);
        List<String> marked = rows.marked();
        String typed = marked.isEmpty() ? Cell.of(setup.text(Option.DEPOT)).text() : "";
        Optional<String> row = typed.isEmpty() ? Optional.empty() : rows.called(typed);
        Optional<Listing> listed = depots.filter(list -> isSheetOfWorkbook(list) || (marked.isEmpty() && suits(list)))
                .filter(list -> typed.isEmpty()
                        || (row.isEmpty() && new DepotRows(list).called(typed).isPresent()));
        DaySetup answers = setup.with(Option.DEPOT, "");
        if (listed.isEmpty()) {
            boolean position = row.isEmpty() && typed.matches("\\P{L}?[NSns]?\\P{L}*\\d.*[,; ].*\\d.*");
            answers = answers.with(
                    position || (row.isEmpty() && setup.roads().isPresent()) ? Option.DEPOT_AT : Option.DEPOT,
                    row.orElse(typed));
        }
        DayLists lists = new DayLists(
                name,
                Stream.concat(Stream.of(stops), listed.stream())
                        .map(list -> list.withConventions(conventions))
                        .toList(),
                vehicles.map(list -> list.withConventions(conventions)).orElse(null),
                tables.get(Part.DISTANCES),
                tables.get(Part.TIMES),
                conventions,
                travelOf.orElse(null));
        return new Outcome(this, DayReader.read(lists, answers), marked, listed.isPresent());
    }

    private static boolean isSheetOfWorkbook(Listing depots) {
        return depots.separator().isEmpty();
    }

    /** Yesterday's depot on the globe is no use to stops on a plane. */
    private boolean suits(Listing kept) {
        return kept.has(Field.X) == (stops.has(Field.X) && !stops.has(Field.LAT));
    }
}
