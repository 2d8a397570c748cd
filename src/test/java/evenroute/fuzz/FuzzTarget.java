package evenroute.fuzz;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A parser, and a sample to damage for it.
 *
 * @param file the name that the sample goes by
 * @param cost it gets one case for so many of the others'
 */
record FuzzTarget(String file, Supplier<byte[]> sample, Function<Mutations, byte[]> damage, Reader reader, int cost) {
    FuzzTarget costing(int times) {
        return new FuzzTarget(file, sample, damage, reader, times);
    }

    /** Reads the file, and uses what it holds as the product would. */
    @FunctionalInterface
    interface Reader {
        void read(Path file) throws Exception;
    }
}
