package evenroute.ui.importing;

import evenroute.app.importing.ListFile;
import evenroute.app.open.ListOptions.Part;
import evenroute.app.open.StopLists;
import evenroute.evaluation.internal.Figures;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.PrintChoice;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.remembered.ImportSettings;
import evenroute.format.sheet.remembered.KeptList;
import evenroute.model.BadInputException;
import evenroute.model.GreatCircles;
import evenroute.model.Problem;
import evenroute.model.internal.Keywords;
import evenroute.model.internal.RoadSetup;
import evenroute.model.internal.Roads;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that an import starts from. Making one is slow.
 *
 * @param open the user's own open day, which the stops may join
 * @param tables those of the workbook, or else those kept from the last import that can still be read
 * @param warnings about kept tables that cannot
 */
record ImportStart(
        ListFile file,
        ImportSettings kept,
        Optional<Problem> open,
        Map<Part, Table> tables,
        List<String> warnings,
        LocalDate today) {

    /** A table of distances or times. One that is a sheet of the stops' workbook has no path of its own. */
    record Table(Optional<Path> path, Grid grid) {
        static Table read(Part part, Path path) {
            return new Table(Optional.of(path), StopLists.sheetFor(part, StopLists.read(path, null)));
        }
    }

    static ImportStart of(ListFile file, ImportSettings kept, Optional<Problem> open, LocalDate today) {
        Map<Part, Table> tables = new EnumMap<>(Part.class);
        List<String> warnings = new ArrayList<>();
        Map.of(Part.DISTANCES, kept.distances(), Part.TIMES, kept.times()).forEach((part, path) -> {
            Optional<Grid> sheet = file.beside(workbook -> StopLists.inWorkbook(part, workbook));
            try {
                if (sheet.isPresent()) {
                    tables.put(part, new Table(Optional.empty(), sheet.get()));
                } else if (!path.isEmpty()) {
                    tables.put(part, Table.read(part, Path.of(path)));
                }
            } catch (BadInputException | InvalidPathException gone) {
                warnings.add("The last import's table of " + Keywords.of(part) + " is left out. " + gone.getMessage());
            }
        });
        ImportSettings settings = open.map(problem -> following(problem, kept)).orElse(kept);
        boolean ownDepots = file.beside(Workbook::depotSheet).isPresent();
        return new ImportStart(
                file, ownDepots ? settings.withAnswer(Option.DEPOT, "") : settings, open, tables, warnings, today);
    }

    /** Depots and vehicles that were edited or opened since the last import come before the kept ones. */
    private static ImportSettings following(Problem open, ImportSettings kept) {
        boolean sameDepots = KeptList.depotsOf(open).equals(kept.depots());
        boolean sameVehicles = KeptList.vehiclesOf(open).equals(kept.vehicles());
        ImportSettings settings = kept.withListsOf(open, kept.vehiclesListed() || !sameVehicles);
        if (open.travel() instanceof GreatCircles lines && lines.pace() > 0) {
            settings = settings.withAnswer(Option.SPEED, Figures.number(60 / lines.pace(), 3));
        }
        settings = settings.withAnswer(
                        Option.ROADS, KeptRoads.textOf(open.roads().map(Roads::setup)))
                .withAnswer(Option.MARGIN, open.margin() == 0 ? "" : Figures.number(open.margin(), 2))
                .withAnswer(Option.CURRENCY, open.currency());
        if (!open.printedColumns().isEmpty()) {
            settings = settings.withAnswer(Option.PRINT, PrintChoice.textOf(open.printedColumns()));
        }
        return sameDepots ? settings : settings.withAnswer(Option.DEPOT, "");
    }

    /** The last ones, unless this list has tables or lies on a plane. */
    Optional<RoadSetup> roads() {
        boolean planar = file.stops().has(Field.X) && !file.stops().has(Field.LAT);
        return KeptRoads.parse(kept.answers().getOrDefault(Option.ROADS, ""))
                .filter(setup -> tables.isEmpty() && !planar);
    }

    Optional<Listing> depots() {
        return file.beside(Workbook::depotSheet)
                .map(sheet -> Listing.of(sheet, ListKind.DEPOTS))
                .or(() -> kept.depots().as(ListKind.DEPOTS));
    }

    Optional<Listing> vehiclesInFile() {
        return file.beside(Workbook::vehicleSheet).map(this::asVehicles);
    }

    /** With the meanings chosen for the last list with these titles. */
    Listing asVehicles(Grid sheet) {
        Listing list = Listing.of(sheet, ListKind.VEHICLES);
        return kept.layouts().stream()
                .filter(layout -> layout.fits(list.titles()))
                .findFirst()
                .map(layout -> list.withFields(layout.fields()))
                .orElse(list);
    }
}
