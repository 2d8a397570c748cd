package evenroute.app.export;

import evenroute.app.platform.ExportSettings;
import evenroute.format.AtomicFile;
import evenroute.format.Handout;
import evenroute.format.benchmark.SolutionWriter;
import evenroute.format.geo.GeoJsonWriter;
import evenroute.format.geo.GpxBundleWriter;
import evenroute.format.geo.GpxWriter;
import evenroute.format.print.PdfWriter;
import evenroute.format.print.PngWriter;
import evenroute.format.table.WorkbookWriter;
import evenroute.model.BadInputException;
import evenroute.model.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files that one plan can be handed out as. */
public enum Export {
    PDF("the summary and the drivers' sheets", "sheets.pdf"),
    XLSX("the workbook", "schedule.xlsx"),
    CSV("the schedule", "schedule.csv"),
    GPX("the routes", "routes.gpx"),
    GPX_ZIP("the routes", "routes.zip"),
    GEOJSON("the routes", "routes.geojson"),
    MAP_PNG("the map", "map.png"),
    FRONT_PNG("the trade-off chart", "front.png"),
    SOL("the solution", "routes.sol");

    private final String content;
    private final String ending;

    Export(String content, String ending) {
        this.content = content;
        this.ending = ending;
    }

    /** What the file holds, to go within a sentence. */
    public String content() {
        return content;
    }

    /** How a suggested name ends, with the extension. */
    public String ending() {
        return ending;
    }

    /** Throws a {@link BadInputException} if no plan of the problem can be written so. */
    public void checkSuits(Problem problem) {
        if (Set.of(GPX, GPX_ZIP, GEOJSON).contains(this) && !problem.isGeographic()) {
            throw new BadInputException((this == GEOJSON ? "GeoJSON" : "GPX") + " needs latitudes and longitudes, and "
                    + problem.name() + " has none. Import its stops with those, or export a PDF or a map instead.");
        }
    }

    /** Writes the file whole or not at all, and returns warnings of what it could not hold. */
    public List<String> write(Path file, Handout handout, ExportSettings settings) {
        checkSuits(handout.problem());
        List<String> warnings = new ArrayList<>();
        AtomicFile.write(file, out -> write(handout, settings, out, warnings));
        return warnings;
    }

    private void write(Handout handout, ExportSettings settings, OutputStream out, List<String> warnings)
            throws IOException {
        switch (this) {
            case PDF -> warnings.addAll(PdfWriter.write(handout, settings.paper(), out));
            case XLSX -> WorkbookWriter.write(handout, out);
            case CSV ->
                Exporting.writeSchedules(
                        handout.scenario(),
                        handout.goal(),
                        Map.of("1", handout.plan()),
                        settings.dialect(),
                        handout.figures().scale(),
                        out);
            case GPX -> GpxWriter.write(handout, out);
            case GPX_ZIP -> GpxBundleWriter.write(handout, out);
            case GEOJSON -> GeoJsonWriter.write(handout, out);
            case MAP_PNG -> warnings.addAll(PngWriter.writeMap(handout, out));
            case FRONT_PNG -> warnings.addAll(PngWriter.writeFront(handout, out));
            case SOL -> SolutionWriter.write(handout.problem(), handout.plan(), handout.goal(), out);
        }
    }
}
