package evenroute.roads.signs;

import evenroute.model.RoadVehicle;
import evenroute.model.internal.Keywords;
import evenroute.model.internal.RoadKind;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The distinct signs that one class of vehicle meets on a map, by number, and those at its junctions. */
public final class SignTable {
    private final List<Signs> signs = new ArrayList<>();
    private final Map<Signs, Integer> numbers = new HashMap<>();
    private final Map<Integer, Integer> atJunction = new HashMap<>();

    /** Adds them if they are new. */
    public int numberOf(Signs some) {
        return numbers.computeIfAbsent(some, unused -> {
            signs.add(some);
            return signs.size() - 1;
        });
    }

    public Signs get(int number) {
        return signs.get(number);
    }

    public void putAt(int junction, Signs some) {
        if (!some.equals(Signs.NONE)) {
            atJunction.put(junction, numberOf(some));
        }
    }

    public Signs at(int junction) {
        Integer number = atJunction.get(junction);
        return number == null ? Signs.NONE : signs.get(number);
    }

    /** A name that two kinds share if no sign on the map tells them apart. */
    public String clearanceOf(RoadKind kind) {
        long tooLow = below(kind.height(), signs.stream().mapToDouble(Signs::height));
        long tooWeak = below(
                kind.weight(),
                signs.stream().flatMapToDouble(one -> DoubleStream.of(one.weight(), one.weightForAccess())));
        return Keywords.of(kind.type()) + "-h" + tooLow + "-w" + tooWeak;
    }

    private static long below(double figure, DoubleStream limits) {
        return limits.filter(limit -> limit < figure).distinct().count();
    }

    public void writeTo(Path folder, RoadVehicle type) throws IOException {
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(fileIn(folder, type))))) {
            out.writeInt(signs.size());
            for (Signs one : signs) {
                out.writeUTF(one.access().name());
                for (double limit : List.of(one.height(), one.width(), one.weight(), one.weightForAccess())) {
                    out.writeDouble(limit);
                }
            }
            out.writeInt(atJunction.size());
            for (Map.Entry<Integer, Integer> junction : new TreeMap<>(atJunction).entrySet()) {
                out.writeInt(junction.getKey());
                out.writeInt(junction.getValue());
            }
        }
    }

    public static SignTable read(Path folder, RoadVehicle type) throws IOException {
        SignTable table = new SignTable();
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(Files.newInputStream(fileIn(folder, type))))) {
            for (int left = in.readInt(); left > 0; left--) {
                table.signs.add(new Signs(
                        Access.valueOf(in.readUTF()),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble()));
            }
            for (int left = in.readInt(); left > 0; left--) {
                table.atJunction.put(in.readInt(), in.readInt());
            }
        }
        return table;
    }

    private static Path fileIn(Path folder, RoadVehicle type) {
        return folder.resolve("signs-" + Keywords.of(type));
    }
}
