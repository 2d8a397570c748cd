package evenroute.app.firm;

import evenroute.app.importing.ListFile;
import evenroute.app.open.ListOptions;
import evenroute.app.open.ListOptions.Part;
import evenroute.app.open.Opening;
import evenroute.app.open.StopLists;
import evenroute.format.field.Field;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.grid.CodePages;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.format.sheet.remembered.ImportSettings;
import evenroute.format.sheet.remembered.RememberedColumns;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.BadInputException;
import evenroute.model.internal.RoadSetup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Answers from the firm's file whatever was not said about a list of orders, where there is nobody to ask. */
public final class FirmDefaults {
    private FirmDefaults() {}

    /** How to read the list, and the regular roads unless it has tables or lies on a plane. */
    public record Reading(ListOptions options, Optional<RoadSetup> roads) {}

    /** Slow, as it reads the list. */
    public static Reading of(Path file, ListOptions given, FirmContents firm) {
        ImportSettings regular = firm.regular();
        ListFile list = ListFile.open(file, regular.layouts());
        RememberedColumns layout = list.layout();
        Map<String, Field> columns = new LinkedHashMap<>(list.stops().chosenFields());
        columns.values().removeIf(field -> !field.repeats() && given.columns().containsValue(field));
        columns.putAll(given.columns());

        Map<Part, Path> files = new HashMap<>(given.files());
        boolean hasTables = Stream.of(Part.DISTANCES, Part.TIMES)
                .anyMatch(part -> files.containsKey(part)
                        || list.beside(book -> StopLists.inWorkbook(part, book)).isPresent());
        if (!hasTables && given.setup().roads().isEmpty()) {
            Map.of(Part.DISTANCES, regular.distances(), Part.TIMES, regular.times())
                    .forEach((part, name) ->
                            files.compute(part, (same, none) -> name.isEmpty() ? null : keptTable(name)));
        }
        boolean planar = list.stops().has(Field.X) && !list.stops().has(Field.LAT);
        Optional<RoadSetup> roads = regular.roads()
                .filter(setup -> !hasTables && !planar && !given.setup().has(Option.SPEED));

        DaySetup setup = given.setup().knowing(firm.customers());
        boolean onRoads = roads.isPresent() || given.setup().roads().isPresent();
        for (Option option : List.of(Option.SERVICE, Option.SPEED, Option.MARGIN, Option.CURRENCY, Option.PRINT)) {
            if (!setup.has(option) && !(option == Option.SPEED && onRoads)) {
                setup = setup.with(option, regular.answer(option));
            }
        }
        ListOptions options = new ListOptions(
                setup,
                given.conventions().equals(Conventions.USUAL) ? layout.conventions() : given.conventions(),
                given.encoding() != null || layout.encoding().isEmpty()
                        ? given.encoding()
                        : CodePages.named(layout.encoding()),
                given.sheet() != null || layout.sheet().isEmpty() ? given.sheet() : list.sheet(),
                columns,
                files);
        return new Reading(options, roads);
    }

    private static Path keptTable(String name) {
        Path table = Opening.pathOf(name);
        if (!Files.exists(table)) {
            throw new BadInputException("The firm's table of travel, " + name
                    + ", is gone. Give one with --distances or --times, or give --roads.");
        }
        return table;
    }
}
