package evenroute.cli;

import evenroute.app.open.OpenOptions;
import evenroute.model.BadInputException;
import evenroute.model.Reload;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Breaks, second trips and limits for every vehicle, in place of the file's. */
final class WorkingDayOptions {
    @Option(
            names = "--break",
            paramLabel = "BREAK",
            description =
                    "Such as \"45 at 11:30-13:30\", \"45 after 4.5 h driving\", or 30, which is due after 6 hours of work;"
                            + " may be repeated. none takes the file's away.")
    private List<String> breaks = new ArrayList<>();

    @Option(
            names = "--reload",
            paramLabel = "MINUTES",
            description = "Allow further trips, with so long at the depot between two.")
    private @Nullable Double reload;

    @Option(
            names = "--max-reloads",
            paramLabel = "N",
            description = "In a day; 0 is one trip. Default: the file's, or as many as fit.")
    private @Nullable Integer maxReloads;

    @Option(names = "--max-stops", paramLabel = "N", description = "The most stops in a day.")
    private @Nullable Integer maxStops;

    @Option(
            names = "--margin",
            paramLabel = "MINUTES",
            description = "Start service at least so long before a window closes.")
    private @Nullable Double margin;

    OpenOptions applyTo(OpenOptions given) {
        OpenOptions options = given.withEveryVehicle(this::withReload);
        if (maxReloads != null) {
            OptionValues.require(maxReloads >= 0, "--max-reloads", maxReloads, "0 or more");
        }
        if (maxStops != null) {
            int most = maxStops;
            OptionValues.require(most >= 1, "--max-stops", most, "1 or more");
            options = options.withEveryVehicle(vehicle -> vehicle.withMaxStops(most));
        }
        options = breaks.isEmpty() ? options : options.withBreaks(BreakOption.parse(breaks));
        return margin == null ? options : options.withMargin(margin);
    }

    /** The depots where it may reload stay. */
    private Vehicle withReload(Vehicle vehicle) {
        if (reload == null && vehicle.reload().isEmpty()) {
            if (maxReloads != null && maxReloads > 0) {
                throw new BadInputException("--max-reloads is " + maxReloads
                        + ", but a vehicle has no time for a reload. Give one, such as --reload 20.");
            }
            return vehicle;
        }
        Reload own = vehicle.reload().orElse(Reload.taking(0));
        return vehicle.withReload(new Reload(
                Objects.requireNonNullElse(reload, own.minutes()),
                own.depots(),
                Objects.requireNonNullElse(maxReloads, own.max())));
    }
}
