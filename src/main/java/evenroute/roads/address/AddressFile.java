package evenroute.roads.address;

import evenroute.model.Position;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** An address book on disk: the towns, each distinct locality once, then the streets with their houses. */
final class AddressFile {
    private static final String NAME = "addresses.bin";
    private static final int FORMAT = 1;

    /** Positions keep six decimals, which is a tenth of a metre, and survive being shown in a table and read back. */
    private static final double STEPS_A_DEGREE = 1e6;

    private interface Writing<T> {
        void write(T item) throws IOException;
    }

    private interface Reading<T> {
        T read() throws IOException;
    }

    private AddressFile() {}

    static void write(AddressBook book, Path folder) throws IOException {
        Map<Locality, Integer> shared = new LinkedHashMap<>();
        for (Street street : book.streets()) {
            shared.putIfAbsent(street.locality(), shared.size());
            street.houses().forEach(house -> shared.putIfAbsent(house.locality(), shared.size()));
        }
        try (DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(folder.resolve(NAME)))))) {
            out.writeInt(FORMAT);
            write(out, book.towns(), town -> {
                write(out, town.names(), out::writeUTF);
                out.writeBoolean(town.wide());
            });
            write(out, List.copyOf(shared.keySet()), where -> {
                out.writeUTF(where.town());
                write(out, where.within(), out::writeInt);
                write(out, where.postcodes(), out::writeUTF);
            });
            write(out, book.streets(), street -> {
                write(out, street.names(), out::writeUTF);
                write(out, street.looseNames(), out::writeUTF);
                write(out, street.middle());
                out.writeInt(shared.getOrDefault(street.locality(), 0));
                write(out, street.houses(), house -> {
                    out.writeUTF(house.number());
                    write(out, house.position());
                    out.writeInt(shared.getOrDefault(house.locality(), 0));
                });
            });
        }
    }

    static AddressBook read(Path folder) throws IOException {
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(new GZIPInputStream(Files.newInputStream(folder.resolve(NAME)))))) {
            if (in.readInt() != FORMAT) {
                throw new IOException("It was written by another version.");
            }
            List<Town> towns = list(in, () -> new Town(list(in, in::readUTF), in.readBoolean()));
            List<Locality> shared =
                    list(in, () -> new Locality(in.readUTF(), list(in, in::readInt), list(in, in::readUTF)));
            Map<String, String> numbers = new HashMap<>();
            Reading<House> house = () -> new House(
                    numbers.computeIfAbsent(in.readUTF(), number -> number), position(in), shared.get(in.readInt()));
            List<Street> streets = list(
                    in,
                    () -> new Street(
                            list(in, in::readUTF),
                            list(in, in::readUTF),
                            position(in),
                            shared.get(in.readInt()),
                            list(in, house)));
            // Reading to the end has the checksum tested.
            if (in.read() >= 0) {
                throw new IOException("It is too long.");
            }
            return new AddressBook(towns, streets);
        } catch (IndexOutOfBoundsException damage) {
            throw new IOException("It is damaged.", damage);
        }
    }

    static Position rounded(double longitude, double latitude) {
        return new Position(steps(longitude) / STEPS_A_DEGREE, steps(latitude) / STEPS_A_DEGREE);
    }

    private static int steps(double degrees) {
        return (int) Math.round(degrees * STEPS_A_DEGREE);
    }

    private static void write(DataOutputStream out, Position position) throws IOException {
        out.writeInt(steps(position.x()));
        out.writeInt(steps(position.y()));
    }

    private static Position position(DataInputStream in) throws IOException {
        return new Position(in.readInt() / STEPS_A_DEGREE, in.readInt() / STEPS_A_DEGREE);
    }

    private static <T> void write(DataOutputStream out, List<T> items, Writing<T> writing) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writing.write(item);
        }
    }

    private static <T> List<T> list(DataInputStream in, Reading<T> reading) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(reading.read());
        }
        return List.copyOf(items);
    }
}
