package evenroute.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.WeightingFactory;
import evenroute.model.BadInputException;
import evenroute.model.internal.Keywords;
import evenroute.model.internal.RoadSetup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** GraphHopper, set up for vans and lorries. Changing the set-up outdates prepared maps: raise {@link MapManifest#FORMAT}. */
final class GraphHopperSetup extends GraphHopper {
    private final PreparationMonitor preparation;

    GraphHopperSetup(Path folder, PreparationMonitor preparation) {
        this.preparation = preparation;
        List<RoadSetup.Profile> profiles = List.of(RoadSetup.Profile.values());
        init(new GraphHopperConfig()
                .putObject("graph.location", folder.toString())
                .putObject("graph.encoded_values", DrivingRules.FACTS)
                .putObject("import.osm.ignored_highways", "footway,cycleway,path,pedestrian,steps,bridleway")
                .putObject("datareader.instructions", false)
                .setProfiles(profiles.stream()
                        .map(profile -> new Profile(Keywords.of(profile)))
                        .toList())
                .setCHProfiles(profiles.stream()
                        .map(profile -> new CHProfile(Keywords.of(profile)))
                        .toList()));
    }

    static void prepare(OsmExtract extract, Path folder, PreparationMonitor preparation) {
        GraphHopperSetup graphHopper = new GraphHopperSetup(folder, preparation);
        try {
            graphHopper.setOSMFile(extract.file().toString()).importOrLoad();
        } catch (RuntimeException failure) {
            preparation.stopIfCancelled();
            throw explained(extract.name(), failure);
        } finally {
            graphHopper.close();
        }
    }

    /** GraphHopper wraps every cause in the same kind of exception. */
    private static RuntimeException explained(String name, RuntimeException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof OutOfMemoryError full) {
            throw full;
        }
        if (cause instanceof IOException disk) {
            return new UncheckedIOException(disk);
        }
        String detail = cause instanceof NumberFormatException ? "a number is misspelt" : cause.getMessage();
        return new BadInputException(
                String.valueOf(cause.getMessage()).contains("must not be empty")
                        ? name + " has no roads. If it should have, it is cut short: download it again."
                        : name + " cannot be read as a map (" + detail + "). Download a fresh extract.",
                failure);
    }

    @Override
    protected WeightingFactory createWeightingFactory() {
        return (profile, hints, withoutTurns) -> new DrivingRules(
                getEncodingManager(),
                Keywords.parse(RoadSetup.Profile.class, profile.getName()).orElseThrow());
    }

    @Override
    protected void importOSM() {
        begin("Reading the roads");
        getOSMParsers().addWayTagParser((edge, flags, way, relations) -> preparation.stopIfCancelled());
        super.importOSM();
    }

    @Override
    protected void cleanUp() {
        begin("Finding roads that are cut off");
        super.cleanUp();
    }

    @Override
    protected void postProcessing(boolean closeEarly) {
        begin("Working out the through routes");
        super.postProcessing(closeEarly);
    }

    private void begin(String doing) {
        preparation.stopIfCancelled();
        preparation.step(doing, 0);
    }
}
