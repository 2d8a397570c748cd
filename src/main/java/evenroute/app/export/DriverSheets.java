package evenroute.app.export;

import evenroute.evaluation.JudgedRoute;
import evenroute.format.AtomicFile;
import evenroute.format.Handout;
import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.format.print.PaperSize;
import evenroute.format.print.PdfPages;
import evenroute.format.print.PdfWriter;
import evenroute.model.BadInputException;
import evenroute.model.Problem;
import evenroute.model.Vehicle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Some drivers' sheets without the summary, to look at, print or save. */
public record DriverSheets(Handout handout, List<JudgedRoute> routes, PaperSize paper) {
    /** By id, or else by driver or plate in any case. Throws a {@link BadInputException} unless it names just one. */
    public static Vehicle vehicleNamed(String name, Problem problem) {
        List<Vehicle> fleet = problem.vehicles();
        List<Vehicle> meant =
                fleet.stream().filter(vehicle -> vehicle.id().equals(name)).toList();
        if (meant.isEmpty()) {
            meant = fleet.stream()
                    .filter(vehicle -> namesOf(vehicle).anyMatch(name.strip()::equalsIgnoreCase))
                    .toList();
        }
        if (meant.isEmpty()) {
            throw new BadInputException("There is no driver or vehicle " + Text.quote(name) + ". "
                    + Spelling.advice(
                            name,
                            fleet.stream()
                                    .flatMap(DriverSheets::namesOf)
                                    .distinct()
                                    .limit(24)
                                    .toList()));
        }
        if (meant.size() > 1) {
            throw new BadInputException(
                    Text.quote(name) + " names " + meant.size() + " vehicles. Give one's id, such as "
                            + Text.quote(meant.get(0).id()) + ".");
        }
        return meant.get(0);
    }

    private static Stream<String> namesOf(Vehicle vehicle) {
        return Stream.of(vehicle.id(), vehicle.driver(), vehicle.plate()).filter(name -> !name.isEmpty());
    }

    /** Of the one that {@link #vehicleNamed} finds, which must have a route. */
    public static DriverSheets of(String name, Handout handout, PaperSize paper) {
        String id = vehicleNamed(name, handout.problem()).id();
        List<JudgedRoute> own = handout.plan().routes().stream()
                .filter(route -> route.vehicle().id().equals(id))
                .toList();
        if (own.isEmpty()) {
            throw new BadInputException(
                    Text.quote(name) + " has no route in this plan, and so no sheet. Choose another driver or plan.");
        }
        return new DriverSheets(handout, own, paper);
    }

    /** Writes the file whole or not at all, and returns warnings of what it could not hold. */
    public List<String> write(Path file) {
        List<String> warnings = new ArrayList<>();
        AtomicFile.write(file, out -> warnings.addAll(PdfWriter.writeSheets(handout, routes, paper, out)));
        return warnings;
    }

    /** Slow. */
    public PdfPages pages() {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try {
            List<String> warnings = PdfWriter.writeSheets(handout, routes, paper, pdf);
            return new PdfPages(pdf.toByteArray(), warnings);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
