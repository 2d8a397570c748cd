package evenroute.benchmark;

import evenroute.model.Problem;
import evenroute.model.RoadVehicle;
import evenroute.model.TravelTable;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.internal.RoadSetup;
import evenroute.roads.PreparationMonitor;
import evenroute.roads.PreparedMap;
import evenroute.roads.RoadCache;
import evenroute.roads.RoadsideDay;
import evenroute.testing.PublicData;
import evenroute.testing.TinyTown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * Times the roads of an extract, by default Andorra's. Preparing and reopening each get a fresh JVM, as a user's do, so
 * it runs itself a second time with the folder of the prepared map.
 */
public final class RoadsBenchmark {
    private static final int PLACES = 1000;

    private RoadsBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path extract = args.length > 0 ? Path.of(args[0]) : PublicData.file("osm/andorra.osm.pbf");
        if (args.length > 1) {
            reopen(extract, Path.of(args[1]));
            return;
        }
        Path folder = Files.createTempDirectory("maps");
        try {
            timed("Preparing", () -> new RoadCache(folder).prepare(extract, PreparationMonitor.UNWATCHED));
            All.run(RoadsBenchmark.class, extract.toString(), folder.toString());
        } finally {
            Folders.delete(folder);
        }
    }

    private static void reopen(Path extract, Path folder) {
        PreparedMap map = timed("Reopening, until it can measure", () -> {
            PreparedMap found = new RoadCache(folder).prepare(extract, PreparationMonitor.UNWATCHED);
            found.stranded(TinyTown.day().withTravel(TravelTable.unmeasured(vansOn(found))));
            return found;
        });
        Problem grown = RoadsideDay.on(map, vansOn(map), PLACES + 1);
        Problem day = grown.withStops(grown.stops().subList(0, PLACES - 1));
        for (int run = 1; run <= 3; run++) {
            Problem measured = timed("A table of 1,000 places, with its shapes, run " + run, () -> map.measured(day));
            timed("Adding a stop to it", () -> map.measured(measured.withStops(grown.stops())));
        }
        Problem vans = map.measured(day);
        Vehicle lorry = Vehicle.basedAt("0").withId("lorry").withRoadVehicle(RoadVehicle.LORRY);
        timed(
                "Adding the map's first lorry to its fleet",
                () -> map.measured(vans.withFleet(List.of(new VehicleType(lorry, 1)))));
    }

    private static RoadSetup vansOn(PreparedMap map) {
        return new RoadSetup("map", map.fingerprint(), RoadVehicle.VAN, 1);
    }

    private static <T> T timed(String work, Supplier<T> step) {
        long start = System.nanoTime();
        double busyBefore = processorSeconds();
        T result = step.get();
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f s (%.2f s of processor time)%n",
                work,
                (System.nanoTime() - start) / 1e9,
                processorSeconds() - busyBefore);
        return result;
    }

    private static double processorSeconds() {
        return ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElse(Duration.ZERO)
                        .toMillis()
                / 1000.0;
    }
}
