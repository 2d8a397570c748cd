package evenroute.cli;

import evenroute.app.export.DriverSheets;
import evenroute.app.export.Export;
import evenroute.app.export.Exporting;
import evenroute.app.platform.ExportSettings;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.format.Handout;
import evenroute.format.csv.CsvDialect;
import evenroute.format.print.PaperSize;
import evenroute.model.BadInputException;
import evenroute.model.Problem;
import evenroute.model.internal.Keywords;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The files that the chosen plan is handed out as. Each option is spelled as its {@link Export} is. */
final class ExportOptions {
    static final String HEADING = "%nHand-outs of the chosen plan:%n";

    @Option(names = "--pdf", paramLabel = "FILE", description = "A summary, and a sheet for each driver.")
    private @Nullable Path pdf;

    @Option(names = "--xlsx", paramLabel = "FILE", description = "A workbook: a summary, the visits and the unserved.")
    private @Nullable Path xlsx;

    @Option(names = "--csv", paramLabel = "FILE", description = "The schedule, which check reads back.")
    private @Nullable Path csv;

    @Option(names = "--gpx", paramLabel = "FILE", description = "The routes, for a navigation device.")
    private @Nullable Path gpx;

    @Option(names = "--gpx-zip", paramLabel = "FILE", description = "A ZIP file with a GPX file for each vehicle.")
    private @Nullable Path gpxZip;

    @Option(names = "--geojson", paramLabel = "FILE", description = "The routes and visits, for a GIS.")
    private @Nullable Path geojson;

    @Option(names = "--map-png", paramLabel = "FILE", description = "A picture of the map.")
    private @Nullable Path mapPng;

    @Option(names = "--front-png", paramLabel = "FILE", description = "A picture of the trade-offs.")
    private @Nullable Path frontPng;

    @Option(names = "--sol", paramLabel = "FILE", description = "A VRPLIB solution.")
    private @Nullable Path sol;

    @Option(names = "--paper", paramLabel = "SIZE", description = "Of the PDF: a4 or letter. Default: a4.")
    private PaperSize paper = PaperSize.A4;

    @Option(
            names = "--driver",
            paramLabel = "NAME",
            description = "The PDF is only this driver's sheet. A name, a plate or a vehicle's id.")
    private @Nullable String driver;

    @Option(names = "--miles", description = "The hand-outs give distances in miles.")
    private boolean miles;

    @ArgGroup(validate = false)
    private CsvOptions punctuation = new CsvOptions();

    CsvDialect dialect() {
        return punctuation.dialect();
    }

    boolean isEmpty() {
        return files().isEmpty();
    }

    /**
     * Finds each slip in a path before any work is done.
     *
     * @param others what else the command writes, by option
     */
    void checkTargets(List<Path> inputs, Map<String, Path> others) {
        if (driver != null && pdf == null) {
            throw new BadInputException(
                    "--driver chooses a sheet of the PDF. Name that file too, as in --pdf sheet.pdf.");
        }
        Map<String, Path> targets = new LinkedHashMap<>(others);
        files().forEach((kind, file) -> targets.put("--" + Keywords.of(kind), file));
        Map<String, Path> earlier = new LinkedHashMap<>();
        targets.forEach((option, file) -> {
            earlier.forEach((otherOption, other) -> {
                if (Exporting.isSameFile(file, other)) {
                    throw new BadInputException(
                            otherOption + " and " + option + " both name " + other + ". Give each its own file.");
                }
            });
            Exporting.checkTarget(file, inputs);
            earlier.put(option, file);
        });
    }

    void checkSuit(Problem problem) {
        files().keySet().forEach(kind -> kind.checkSuits(problem));
        if (driver != null) {
            DriverSheets.vehicleNamed(driver, problem);
        }
    }

    void write(Handout given, String planName, Terminal terminal, ExportBatch batch) {
        Handout handout = miles ? given.in(DistanceScale.MILES) : given;
        ExportSettings settings = new ExportSettings(punctuation.dialect(), paper);
        if (!isEmpty()) {
            terminal.say("");
        }
        files().forEach((kind, file) -> batch.attempt("--" + Keywords.of(kind), file, () -> {
            String alone = kind == Export.PDF ? driver : null;
            List<String> warnings = alone == null
                    ? kind.write(file, handout, settings)
                    : DriverSheets.of(alone, handout, paper).write(file);
            terminal.say("Wrote " + (alone == null ? kind.content() : "the sheet for " + alone) + " of plan " + planName
                    + " to " + file + ".");
            warnings.forEach(warning -> terminal.warn(file + ": " + warning));
        }));
    }

    private Map<Export, Path> files() {
        Map<Export, Path> files = new EnumMap<>(Export.class);
        for (Export kind : Export.values()) {
            files.compute(kind, (same, none) -> switch (kind) {
                case PDF -> pdf;
                case XLSX -> xlsx;
                case CSV -> csv;
                case GPX -> gpx;
                case GPX_ZIP -> gpxZip;
                case GEOJSON -> geojson;
                case MAP_PNG -> mapPng;
                case FRONT_PNG -> frontPng;
                case SOL -> sol;
            });
        }
        return files;
    }
}
