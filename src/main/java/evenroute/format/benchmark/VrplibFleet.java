package evenroute.format.benchmark;

import evenroute.model.Costs;
import evenroute.model.Depot;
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
            "VEHICLES_MAX_DURATION",
            "VEHICLES_MAX_DISTANCE",
            "VEHICLES_FIXED_COST",
            "VEHICLES_UNIT_DISTANCE_COST");

    private VrplibFleet() {}

    static List<VehicleType> read(VrplibFile file, List<Depot> depots) {
        List<String> bases = depots.stream().map(Depot::id).toList();
        Optional<Section> listing =
                SECTIONS.stream().flatMap(name -> file.section(name).stream()).findFirst();
        if (listing.isEmpty() && !file.has("VEHICLES")) {
            return vehicles(file, bases).stream()
                    .map(vehicle -> new VehicleType(vehicle, VehicleType.UNLIMITED))
                    .toList();
        }
        Line stated = file.requiredKey("VEHICLES");
        int count = stated.whole(stated.text(), "VEHICLES", 1, Integer.MAX_VALUE);
        if (bases.size() > 1 || file.has("VEHICLES_DEPOT")) {
            return grouped(vehicles(file, basesOfVehicles(file, count, bases)));
        }
        if (listing.isEmpty()) {
            return List.of(new VehicleType(vehicles(file, bases).get(0), count));
        }
        int listed = listing.get().numbered(count, "vehicle", "value").size();
        return grouped(vehicles(file, Collections.nCopies(listed, bases.get(0))));
    }

    private static List<String> basesOfVehicles(VrplibFile file, int count, List<String> depots) {
        List<String> bases = new ArrayList<>();
        for (Line row : file.requiredSection("VEHICLES_DEPOT").numbered(count, "vehicle", "depot")) {
            int node = row.whole(row.words().get(1), "the depot", 1, Integer.MAX_VALUE);
            if (!depots.contains(VrplibReader.idOf(node))) {
                throw row.error("the vehicle starts at node " + node + ", which DEPOT_SECTION does not list.");
            }
            bases.add(VrplibReader.idOf(node));
        }
        return bases;
    }

    private static List<Vehicle> vehicles(VrplibFile file, List<String> bases) {
        int count = bases.size();
        double[] capacity = file.amounts("CAPACITY", count, "vehicle", Vehicle.NO_LIMIT);
        double[] duration = file.amounts("VEHICLES_MAX_DURATION", count, "vehicle", Vehicle.NO_LIMIT);
        double[] distance = file.amounts("VEHICLES_MAX_DISTANCE", count, "vehicle", Vehicle.NO_LIMIT);
        double[] fixedCost = file.amounts("VEHICLES_FIXED_COST", count, "vehicle", 0);
        double[] unitCost = file.amounts("VEHICLES_UNIT_DISTANCE_COST", count, "vehicle", 0);
        boolean open = file.word("TYPE").orElse("").equals("OVRP");
        return IntStream.range(0, count)
                .mapToObj(i -> Vehicle.basedAt(bases.get(i))
                        .withEnd(open ? null : bases.get(i))
                        .withCapacity(capacity[i])
                        .withMaxDuration(duration[i])
                        .withMaxDistance(distance[i])
                        .withCosts(new Costs(unitCost[i], 0, fixedCost[i])))
                .map(vehicle -> withLengthLimit(file, vehicle))
                .toList();
    }

    /** DISTANCE counts service time but not waiting, which is neither of our limits if a file has both. */
    private static Vehicle withLengthLimit(VrplibFile file, Vehicle vehicle) {
        double limit = file.amounts("DISTANCE", 1, "vehicle", Vehicle.NO_LIMIT)[0];
        if (!file.has("SERVICE_TIME")) {
            return vehicle.withMaxDistance(Math.min(limit, vehicle.maxDistance()));
        }
        if (file.has("DISTANCE") && file.has("TIME_WINDOW")) {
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
