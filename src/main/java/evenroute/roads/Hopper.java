package evenroute.roads;

import static com.graphhopper.json.Statement.If;
import static com.graphhopper.json.Statement.Op.MULTIPLY;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.GHUtility;
import evenroute.model.BadInputException;
import evenroute.model.Keywords;
import evenroute.model.RoadSetup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** GraphHopper, set up for vans and lorries. Changing the set-up outdates prepared maps: raise {@link Manifest#FORMAT}. */
final class Hopper extends GraphHopper {
    private final Preparation preparation;

    private Hopper(Path folder, Preparation preparation) {
        this.preparation = preparation;
        List<RoadSetup.Profile> profiles = List.of(RoadSetup.Profile.values());
        init(new GraphHopperConfig()
                .putObject("graph.location", folder.toString())
                .putObject(
                        "graph.encoded_values",
                        "car_access|block_private=false, car_average_speed, road_access, road_class, road_environment,"
                                + " hgv, max_width, max_height, max_weight, max_weight_except")
                .putObject("import.osm.ignored_highways", "footway,cycleway,path,pedestrian,steps,bridleway")
                .putObject("datareader.instructions", false)
                .putObject("index.max_region_search", 8)
                .setProfiles(profiles.stream()
                        .map(profile -> new Profile(Keywords.of(profile)).setCustomModel(modelOf(profile)))
                        .toList())
                .setCHProfiles(profiles.stream()
                        .map(profile -> new CHProfile(Keywords.of(profile)))
                        .toList()));
    }

    private static CustomModel modelOf(RoadSetup.Profile profile) {
        return switch (profile) {
            // Such roads serve the stops on them, and are no short cut to others.
            case VAN ->
                GHUtility.loadCustomModelFromJar("car.json")
                        .addToPriority(If("road_access == PRIVATE || road_access == DESTINATION", MULTIPLY, "0.1"));
            case LORRY -> GHUtility.loadCustomModelFromJar("truck.json");
        };
    }

    static void prepare(Extract extract, Path folder, Preparation preparation) {
        Hopper hopper = new Hopper(folder, preparation);
        try {
            hopper.setOSMFile(extract.file().toString()).importOrLoad();
        } catch (RuntimeException failure) {
            preparation.stopIfCancelled();
            throw explained(extract.name(), failure);
        } finally {
            hopper.close();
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
        return new BadInputException(
                String.valueOf(cause.getMessage()).contains("must not be empty")
                        ? name + " has no roads. If it should have, it is cut short: download it again."
                        : name + " cannot be read as a map (" + cause.getMessage() + "). Download a fresh extract.",
                failure);
    }

    static GraphHopper load(Path folder) {
        Hopper hopper = new Hopper(folder, Preparation.UNWATCHED);
        hopper.setAllowWrites(false);
        if (!hopper.load()) {
            throw new BadInputException("The prepared map in " + folder + " has gone. Choose its extract again.");
        }
        return hopper;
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
