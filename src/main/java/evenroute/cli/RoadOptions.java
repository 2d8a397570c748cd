package evenroute.cli;

import evenroute.app.open.OpenOptions;
import evenroute.app.platform.Preferences;
import evenroute.app.roads.RoadMaps;
import evenroute.model.BadInputException;
import evenroute.model.RoadVehicle;
import evenroute.model.Scenario;
import evenroute.model.internal.RoadKind;
import evenroute.model.internal.RoadSetup;
import evenroute.model.internal.Roads;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which roads are driven, and how. */
final class RoadOptions {
    @Option(
            names = "--roads",
            paramLabel = "FILE",
            description = "An OpenStreetMap extract (.osm.pbf, .osm or .osm.gz). It is prepared once.")
    private @Nullable Path extract;

    @Option(
            names = "--road-vehicle",
            paramLabel = "KIND",
            description = "van or lorry, for vehicles that do not say. Default: the file's, or else van.")
    private @Nullable RoadVehicle profile;

    @Option(
            names = "--vehicle-height",
            paramLabel = "METRES",
            description = "Of every vehicle. Default: its own, or else 2 for a van and 4 for a lorry.")
    private @Nullable Double height;

    @Option(
            names = "--vehicle-weight",
            paramLabel = "TONNES",
            description = "Of every vehicle, when laden. Default: its own, or else 3.5 for a van and 18 for a lorry.")
    private @Nullable Double weight;

    @Option(
            names = "--slowdown",
            paramLabel = "FACTOR",
            description = "Multiplies every driving time, for slower traffic. Default: the file's, or else 1.")
    private @Nullable Double slowdown;

    @Option(
            names = "--map-cache",
            paramLabel = "FOLDER",
            description = "Where prepared maps are kept. Default: among your settings.")
    private @Nullable Path cache;

    private @Nullable RoadMaps maps;

    RoadMaps maps() {
        if (maps == null) {
            maps = cache == null ? RoadMaps.beside(Preferences.ofUser()) : new RoadMaps(cache);
        }
        return maps;
    }

    Optional<Path> extract() {
        return Optional.ofNullable(extract);
    }

    Optional<RoadSetup> prepare(Terminal terminal) {
        OptionValues.require(
                slowdown == null || (slowdown >= RoadSetup.LEAST_SLOWDOWN && slowdown <= RoadSetup.MOST_SLOWDOWN),
                "--slowdown",
                String.valueOf(slowdown),
                "a factor from 0.5 to 5, such as 1.2 for a fifth more time");
        try (RedrawnLine line = new RedrawnLine(terminal)) {
            return extract()
                    .map(file -> maps().prepare(
                                    file,
                                    (doing, done) -> line.draw(
                                            doing + "..." + (done > 0 ? " " + (int) (100 * done) + "%" : ""))));
        }
    }

    OpenOptions applyTo(OpenOptions given) {
        OpenOptions options = given;
        if (height != null) {
            double metres = height;
            OptionValues.require(
                    metres > 0 && metres <= RoadKind.MOST_METRES, "--vehicle-height", metres, "metres, such as 2.6");
            options = options.withEveryVehicle(vehicle -> vehicle.withHeight(metres));
        }
        if (weight != null) {
            double tonnes = weight;
            OptionValues.require(
                    tonnes > 0 && tonnes <= RoadKind.MOST_TONNES, "--vehicle-weight", tonnes, "tonnes, such as 7.5");
            options = options.withEveryVehicle(vehicle -> vehicle.withWeight(tonnes));
        }
        return options;
    }

    /** The chosen map comes before the problem's own. */
    Scenario applyTo(Scenario scenario, Optional<RoadSetup> chosen) {
        Optional<RoadSetup> own = scenario.problem().roads().map(Roads::setup);
        Optional<RoadSetup> map = chosen.or(() -> own);
        if (map.isEmpty()) {
            if (profile != null || slowdown != null) {
                throw new BadInputException(
                        "--road-vehicle and --slowdown are for roads. Give an extract with --roads.");
            }
            if (height != null || weight != null) {
                throw new BadInputException(
                        "--vehicle-height and --vehicle-weight are for roads. Give an extract with --roads.");
            }
            return scenario;
        }
        RoadSetup usual = own.orElse(map.get());
        return maps().onRoads(
                        scenario,
                        map.get()
                                .drivenBy(
                                        Objects.requireNonNullElse(profile, usual.profile()),
                                        Objects.requireNonNullElse(slowdown, usual.slowdown())));
    }
}
