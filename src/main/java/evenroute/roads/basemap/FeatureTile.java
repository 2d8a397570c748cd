package evenroute.roads.basemap;

import static java.nio.charset.StandardCharsets.UTF_8;

import evenroute.model.internal.Polyline;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Neighbouring features of one layer at one level of detail. They stay packed until they come into sight. */
final class FeatureTile {
    private final DetailLevel detail;
    private final Layer layer;
    private final Envelope envelope;

    /** A line of text for each feature: its name, a tab and its polyline. */
    private final byte[] packed;

    private volatile SoftReference<@Nullable List<MapFeature>> unpacked = new SoftReference<>(null);

    private FeatureTile(DetailLevel detail, Layer layer, Envelope envelope, byte[] packed) {
        this.detail = detail;
        this.layer = layer;
        this.envelope = envelope;
        this.packed = packed;
    }

    static FeatureTile of(DetailLevel detail, Layer layer, Envelope envelope, List<PackedFeature> features) {
        String text = features.stream()
                .map(feature -> feature.name() + "\t" + feature.shape().encoded())
                .collect(Collectors.joining("\n"));
        return new FeatureTile(detail, layer, envelope, text.getBytes(UTF_8));
    }

    static FeatureTile read(DataInput in) throws IOException {
        DetailLevel detail = DetailLevel.valueOf(in.readUTF());
        Layer layer = Layer.valueOf(in.readUTF());
        Envelope envelope = readEnvelope(in);
        byte[] packed = new byte[in.readInt()];
        in.readFully(packed);
        return new FeatureTile(detail, layer, envelope, packed);
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(detail.name());
        out.writeUTF(layer.name());
        writeEnvelope(envelope, out);
        out.writeInt(packed.length);
        out.write(packed);
    }

    static Envelope readEnvelope(DataInput in) throws IOException {
        return new Envelope(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }

    static void writeEnvelope(Envelope envelope, DataOutput out) throws IOException {
        for (double edge : List.of(envelope.getMinX(), envelope.getMaxX(), envelope.getMinY(), envelope.getMaxY())) {
            out.writeDouble(edge);
        }
    }

    DetailLevel detail() {
        return detail;
    }

    Layer layer() {
        return layer;
    }

    Envelope envelope() {
        return envelope;
    }

    List<MapFeature> features() {
        List<MapFeature> features = unpacked.get();
        if (features == null) {
            features = new String(packed, UTF_8).lines().map(this::unpack).toList();
            unpacked = new SoftReference<>(features);
        }
        return features;
    }

    private MapFeature unpack(String line) {
        int tab = line.indexOf('\t');
        return new MapFeature(layer, line.substring(0, tab), new Polyline(line.substring(tab + 1)).points());
    }
}
