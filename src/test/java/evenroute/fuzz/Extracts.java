package evenroute.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import evenroute.testing.TinyTown;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/** {@link TinyTown} in the packed forms of an extract. */
final class Extracts {
    private Extracts() {}

    static byte[] zippedXml() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(TinyTown.xml().getBytes(UTF_8));
        }
        return packed.toByteArray();
    }

    /** Only a street from A to E. Its blocks are not compressed, so no checksum stops the damage. */
    static byte[] pbf() throws IOException {
        // Positions are in ten millionths of a degree, and ids and positions are steps from the one before.
        var nodes = Osmformat.DenseNodes.newBuilder()
                .addAllId(List.of(1L, 1L, 1L))
                .addAllLat(List.of(0L, 0L, 100_000L))
                .addAllLon(List.of(100_000_000L, 100_000L, 0L));
        var street = Osmformat.Way.newBuilder().setId(1).addKeys(1).addVals(2).addAllRefs(List.of(1L, 1L, 1L));
        var words = Osmformat.StringTable.newBuilder()
                .addAllS(Stream.of("", "highway", "residential")
                        .map(ByteString::copyFromUtf8)
                        .toList());
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        block(
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures("DenseNodes")
                        .build()
                        .toByteString(),
                file);
        block(
                "OSMData",
                Osmformat.PrimitiveBlock.newBuilder()
                        .setStringtable(words)
                        .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes))
                        .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().addWays(street))
                        .build()
                        .toByteString(),
                file);
        return file.toByteArray();
    }

    private static void block(String type, ByteString content, ByteArrayOutputStream file) throws IOException {
        byte[] blob = Fileformat.Blob.newBuilder().setRaw(content).build().toByteArray();
        byte[] header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        file.write(ByteBuffer.allocate(Integer.BYTES).putInt(header.length).array());
        file.write(header);
        file.write(blob);
    }
}
