package evenroute.format.benchmark;

import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.Reload;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a VRPLIB file's vehicles. They keep the file's order, so that vehicle k is a solution's route k. */
final class VrplibFleet {
    static final List<String> SECTIONS = List.of(
            "CAPACITY",
            "VEHICLES_DEPOT",
            "VEHICLES_RELOAD_DEPOT",
            "VEHICLES_MAX_RELOADS",
            "VEHICLES_MAX_DURATION",
            "VEHICLES_MAX_DISTANCE",
            "VEHICLES_FIXED_COST",
            "VEHICLES_UNIT_DISTANCE_COST");

    private final VrplibFile file;
    private final List<String> depots;
    private final int kindsOfLoad;

    VrplibFleet(VrplibFile file, List<Depot> depots, int kindsOfLoad) {
        this.file = file;
        this.depots = depots.stream().map(Depot::id).toList();
        this.kindsOfLoad = kindsOfLoad;
    }

    List<VehicleType> read() {
        Optional<Section> listing =
                SECTIONS.stream().flatMap(name -> file.section(name).stream()).findFirst();
        if (listing.isEmpty() && !file.has("VEHICLES")) {
            int each = file.type().contains("TSP") ? 1 : VehicleType.UNLIMITED;
            return vehicles(depots).stream()
                    .map(vehicle -> new VehicleType(vehicle, each))
                    .toList();
        }
        Line stated = file.requiredKey("VEHICLES");
        int count = stated.whole(stated.text(), "VEHICLES", 1, Integer.MAX_VALUE);
        if (file.has("VEHICLES_DEPOT") || (depots.size() > 1 && !file.hasEof())) {
            return grouped(vehicles(basesOfVehicles(count)));
        }
        if (listing.isEmpty()) {
            return List.of(new VehicleType(vehicles(depots.subList(0, 1)).get(0), count));
        }
        int listed = listing.get().numberedOfAnyLength(count, "vehicle").size();
        return grouped(vehicles(Collections.nCopies(listed, depots.get(0))));
    }

    private List<String> basesOfVehicles(int count) {
        return file.requiredSection("VEHICLES_DEPOT").numbered(count, "vehicle", "depot").stream()
                .map(row -> depotNamed(row, row.words().get(1), "starts"))
                .toList();
    }

    private String depotNamed(Line row, String word, String verb) {
        int node = row.whole(word, "the depot", 1, Integer.MAX_VALUE);
        if (!depots.contains(VrplibReader.idOf(node))) {
            throw row.error("the vehicle " + verb + " at node " + node + ", which DEPOT_SECTION does not list.");
        }
        return VrplibReader.idOf(node);
    }

    /** A reload takes no time. A vehicle whose row names no depot makes one trip. */
    private List<Optional<Reload>> reloads(int count) {
        if (!file.has("VEHICLES_RELOAD_DEPOT")
                && !file.has("VEHICLES_MAX_RELOADS")
                && !file.type().startsWith("MT")) {
            return Collections.nCopies(count, Optional.empty());
        }
        List<Line> rows = file.requiredSection("VEHICLES_RELOAD_DEPOT").numberedOfAnyLength(count, "vehicle");
        double[] most = file.amounts("VEHICLES_MAX_RELOADS", count, "vehicle", Reload.UNLIMITED);
        List<Optional<Reload>> reloads = new ArrayList<>();
        for (Line row : rows) {
            List<String> named = row.words().stream()
                    .skip(1)
                    .map(word -> depotNamed(row, word, "reloads"))
                    .distinct()
                    .toList();
            reloads.add(
                    named.isEmpty() ? Optional.empty() : Optional.of(new Reload(0, named, (int) most[reloads.size()])));
        }
        return reloads;
    }

    private List<Vehicle> vehicles(List<String> bases) {
        int count = bases.size();
        double[][] capacity = file.amounts("CAPACITY", count, "vehicle", kindsOfLoad, Vehicle.NO_LIMIT);
        double[] duration = file.amounts("VEHICLES_MAX_DURATION", count, "vehicle", Vehicle.NO_LIMIT);
        double[] distance = file.amounts("VEHICLES_MAX_DISTANCE", count, "vehicle", Vehicle.NO_LIMIT);
        double[] fixedCost = file.amounts("VEHICLES_FIXED_COST", count, "vehicle", 0);
        // Prizes and fixed costs are weighed against distance.
        boolean hasMoney = file.has("PRIZE") || file.has("VEHICLES_FIXED_COST");
        double[] unitCost = file.amounts("VEHICLES_UNIT_DISTANCE_COST", count, "vehicle", hasMoney ? 1 : 0);
        List<Optional<Reload>> reloads = reloads(count);
        boolean open = file.type().equals("OVRP");
        return IntStream.range(0, count)
                .mapToObj(i -> Vehicle.basedAt(bases.get(i))
                        .withEnd(open ? null : bases.get(i))
                        .withCapacity(capacity[i])
                        .withReload(reloads.get(i).orElse(null))
                        .withMaxDuration(duration[i])
                        .withMaxDistance(distance[i])
                        .withCosts(new Costs(unitCost[i], 0, fixedCost[i])))
                .map(this::withLengthLimit)
                .toList();
    }

    /** DISTANCE counts service time but not waiting, which is neither of our limits if a file has both. */
    private Vehicle withLengthLimit(Vehicle vehicle) {
        double limit = file.amounts("DISTANCE", 1, "vehicle", Vehicle.NO_LIMIT)[0];
        boolean hasBoth = file.has("PICKUP_AND_DELIVERY");
        if (!hasBoth && !file.has("SERVICE_TIME")) {
            return vehicle.withMaxDistance(Math.min(limit, vehicle.maxDistance()));
        }
        if (file.has("DISTANCE") && (hasBoth || file.has("TIME_WINDOW"))) {
            throw file.requiredKey("DISTANCE")
                    .error("Evenroute does not support DISTANCE together with service times and time windows."
                            + " Use VEHICLES_MAX_DISTANCE or VEHICLES_MAX_DURATION.");
        }
        return vehicle.withMaxDuration(Math.min(limit, vehicle.maxDuration()));
    }

    private static List<VehicleType> grouped(List<Vehicle> vehicles) {
        List<VehicleType> fleet = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= vehicles.size(); next++) {
            if (next == vehicles.size() || !vehicles.get(next).equals(vehicles.get(first))) {
                fleet.add(new VehicleType(vehicles.get(first), next - first));
                first = next;
            }
        }
        return fleet;
    }
}
