package evenroute.app;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import evenroute.model.Depot;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Vehicle;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.zip.CRC32;

/**
 * The best known results of a Solomon or Homberger benchmark, for people to compare with. No method can reach this
 * class, since it lies in {@code app}.
 *
 * @param vehicles the fewest that are known to do, from SINTEF
 * @param distance the shortest with so many vehicles, with exact legs
 * @param shortestInTenths the shortest with any number of vehicles and legs cut to tenths, from CVRPLIB
 */
public record BestKnown(String instance, int vehicles, double distance, OptionalDouble shortestInTenths) {
    /** Knows a benchmark by its figures and not by its name, so a file that was cut or edited has no result. */
    public static Optional<BestKnown> of(Problem problem) {
        if (!isPlain(problem)) {
            return Optional.empty();
        }
        long checksum = checksumOf(problem);
        InputStream table = Objects.requireNonNull(BestKnown.class.getResourceAsStream("best-known.csv"));
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(table)) {
            return rows.stream()
                    .filter(row -> Long.parseLong(row.getField("checksum"), 16) == checksum)
                    .map(BestKnown::from)
                    .findFirst();
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }

    private static BestKnown from(NamedCsvRecord row) {
        String tenths = row.getField("shortest_distance_tenths");
        return new BestKnown(
                row.getField("instance"),
                Integer.parseInt(row.getField("fewest_vehicles")),
                Double.parseDouble(row.getField("distance_with_fewest_vehicles")),
                tenths.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(tenths)));
    }

    /** Whether it has nothing that those benchmarks lack. */
    private static boolean isPlain(Problem problem) {
        if (problem.depots().size() != 1 || problem.fleet().size() != 1) {
            return false;
        }
        Depot depot = problem.depots().get(0);
        Vehicle vehicle = problem.fleet().get(0).vehicle();
        return problem.travel() instanceof StraightLines lines
                && lines.pace() == 1
                && problem.units().loads().size() == 1
                && vehicle.equals(Vehicle.basedAt(depot.id())
                        .withId(vehicle.id())
                        .withCapacity(vehicle.capacity(0))
                        .withCosts(vehicle.costs()))
                && problem.stops().stream().allMatch(stop -> stop.skills().isEmpty());
    }

    /** The CRC-32 of the capacity, the depot's figures and each stop's, as big-endian doubles in a Solomon file's order. */
    private static long checksumOf(Problem problem) {
        CRC32 checksum = new CRC32();
        Depot depot = problem.depots().get(0);
        Position home = Objects.requireNonNull(depot.place().position());
        add(checksum, problem.fleet().get(0).vehicle().capacity(0));
        add(checksum, home.x(), home.y(), depot.hours().from(), depot.hours().to());
        for (Stop stop : problem.stops()) {
            Position at = Objects.requireNonNull(stop.place().position());
            add(
                    checksum,
                    at.x(),
                    at.y(),
                    stop.demand(0),
                    stop.window().from(),
                    stop.window().to(),
                    stop.service());
        }
        return checksum.getValue();
    }

    private static void add(CRC32 checksum, double... figures) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * figures.length);
        bytes.asDoubleBuffer().put(figures);
        checksum.update(bytes);
    }
}
