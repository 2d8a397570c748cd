package evenroute.ui.importing;

import evenroute.app.importing.ListFile;
import evenroute.app.open.ListOptions.Part;
import evenroute.app.open.StopLists;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.format.sheet.remembered.ImportSettings;
import evenroute.model.BadInputException;
import evenroute.model.Problem;
import evenroute.model.internal.Keywords;
import evenroute.model.internal.RoadSetup;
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
 * @param kept the firm's settings, with the lasting edits of the open day
 * @param open the user's own open day, which the stops may join
 * @param tables those of the workbook, or else those kept from the last import that can still be read
 * @param warnings about kept tables that cannot, and about the firm's file
 */
record ImportStart(
        ListFile file,
        FirmContents firm,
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

    /** The user's own day, as it was opened or imported and as it is now. */
    record OwnDay(Problem opened, Problem now) {}

    static ImportStart of(ListFile file, FirmContents firm, String trouble, Optional<OwnDay> own, LocalDate today) {
        ImportSettings kept = firm.regular();
        Map<Part, Table> tables = new EnumMap<>(Part.class);
        List<String> warnings = new ArrayList<>();
        if (!trouble.isEmpty()) {
            warnings.add("The firm's file is not used, and is left as it is. " + trouble);
        }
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
        ImportSettings settings =
                own.map(day -> kept.withEdits(day.opened, day.now)).orElse(kept);
        boolean ownDepots = file.beside(Workbook::depotSheet).isPresent();
        return new ImportStart(
                file,
                firm,
                ownDepots ? settings.withAnswer(Option.DEPOT, "") : settings,
                own.map(OwnDay::now),
                tables,
                warnings,
                today);
    }

    /** The last ones, unless this list has tables or lies on a plane. */
    Optional<RoadSetup> roads() {
        boolean planar = file.stops().has(Field.X) && !file.stops().has(Field.LAT);
        return kept.roads().filter(setup -> tables.isEmpty() && !planar);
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
