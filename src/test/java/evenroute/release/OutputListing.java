package evenroute.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvReader;
import evenroute.app.export.Exporting;
import evenroute.cli.Outcome;
import evenroute.evaluation.Front;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.format.csv.CsvDialect;
import evenroute.library.Evenroute;
import evenroute.library.Planner;
import evenroute.model.Scenario;
import evenroute.testing.FrozenWork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** What a program can read: the keys and columns that are written for a few days that never change. */
final class OutputListing {
    private final SortedSet<String> lines = new TreeSet<>();
    private final Path scratch;

    private OutputListing(Path scratch) {
        this.scratch = scratch;
    }

    static SortedSet<String> ofEvenroute(Path scratch) throws IOException {
        OutputListing listing = new OutputListing(scratch);
        Path onTables = Files.writeString(scratch.resolve("tables.evenroute"), FrozenWork.inVersion(1));
        listing.addDay(onTables);
        listing.addDay(ReleasedFiles.path("problem.json"));
        // These leave a stop unserved, and plans outside the tolerances.
        listing.addDay(ReleasedFiles.path("problem.json"), "--max-gap=distance=0,stops=1", "--capacity=250,9");
        listing.addDay(ReleasedFiles.path("problem.json"), "--max-gap=stops=0", "--balance=load-share");
        listing.addDay(ReleasedFiles.path("problem.json"), "--balance=shift-share");
        listing.addDay(ReleasedFiles.path("town.evenroute"), "--map-cache=" + scratch.resolve("maps"));
        listing.addDay(ReleasedFiles.path("recovery/work.evenroute"));
        return listing.lines;
    }

    private void addDay(Path day, String... options) throws IOException {
        Scenario scenario = Evenroute.open(day);
        boolean onEarth = scenario.problem().isGeographic();
        Path folder = Files.createTempDirectory(scratch, "day");
        Path result = folder.resolve("result.json");
        Path schedule = folder.resolve("schedule.csv");
        Path workbook = folder.resolve("workbook.xlsx");
        Path geoJson = folder.resolve("plan.geojson");
        List<Object> arguments = new ArrayList<>(List.of("solve", day, "--iterations=50", "--threads=1"));
        arguments.addAll(List.of("--out", result, "--csv", schedule, "--xlsx", workbook));
        arguments.addAll(onEarth ? List.of("--geojson", geoJson) : List.of());
        arguments.addAll(List.of(options));
        Outcome solved = Outcome.of(arguments.toArray());
        if (!Files.exists(schedule)) {
            throw new IllegalStateException(arguments + " wrote no schedule: " + solved.err());
        }
        addKeys("result JSON: ", read(result));
        addColumns("schedule CSV: ", schedule);
        addSheets(workbook);
        if (onEarth) {
            addFeatures(read(geoJson));
        }
        addExportsOfTheWindow(scenario, folder);
    }

    private void addExportsOfTheWindow(Scenario scenario, Path folder) throws IOException {
        Front front = Planner.of(scenario).withIterations(50).withThreads(1).solve();
        Exporting.problem(folder.resolve("problem.json"), scenario);
        Exporting.frontAsCsv(
                folder.resolve("front.csv"), scenario, front, Optional.empty(), CsvDialect.USUAL, DistanceScale.KM);
        addKeys("problem JSON: ", read(folder.resolve("problem.json")));
        addColumns("front CSV: ", folder.resolve("front.csv"));
    }

    private static JsonNode read(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    private void addKeys(String path, JsonNode node) {
        if (node.isObject()) {
            node.properties().forEach(entry -> addKeys(path + "." + entry.getKey(), entry.getValue()));
        } else if (node.isArray()) {
            node.forEach(item -> addKeys(path + "[]", item));
        } else {
            lines.add(path + " is " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }

    private void addFeatures(JsonNode collection) {
        for (JsonNode feature : collection.path("features")) {
            String kind = feature.at("/geometry/type").asText("no geometry");
            addKeys("GeoJSON properties, " + kind + ": ", ((ObjectNode) feature).remove("properties"));
        }
        addKeys("GeoJSON: ", collection);
    }

    private void addColumns(String kind, Path file) throws IOException {
        try (var csv = CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
            csv.iterator().next().getFields().forEach(heading -> lines.add(kind + heading));
        }
    }

    /** A table starts at the top of a sheet or after an empty row. */
    private void addSheets(Path file) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                int lastFilled = -1;
                for (Row row : sheet.read()) {
                    List<String> texts = row.stream()
                            .filter(cell -> cell != null && cell.getType() == CellType.STRING)
                            .map(cell -> cell.getText())
                            .toList();
                    if (row.getRowNum() > lastFilled + 1 && texts.size() > 1) {
                        texts.forEach(heading -> lines.add(
                                "workbook " + sheet.getName() + ", table from " + texts.get(0) + ": " + heading));
                    }
                    lastFilled = texts.isEmpty() ? lastFilled : row.getRowNum();
                }
            }
        }
    }
}
