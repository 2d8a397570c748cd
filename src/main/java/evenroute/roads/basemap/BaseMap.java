package evenroute.roads.basemap;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** An extract's roads, water and place names, indexed by place and by scale. Any thread may use it. */
public final class BaseMap {
    private static final String FILE = "base-map.gz";

    private final Bounds extent;
    private final List<FeatureTile> tiles;

    /** Each holds the indices of one level's tiles. */
    private final Map<DetailLevel, STRtree> levels = new EnumMap<>(DetailLevel.class);

    private BaseMap(Envelope extent, List<FeatureTile> tiles) {
        this.extent = Bounds.of(extent);
        this.tiles =
                tiles.stream().sorted(Comparator.comparing(FeatureTile::layer)).toList();
        for (DetailLevel detail : DetailLevel.values()) {
            levels.put(detail, new STRtree());
        }
        for (int index = 0; index < tiles.size(); index++) {
            FeatureTile tile = this.tiles.get(index);
            levelOf(tile.detail()).insert(tile.envelope(), index);
        }
        levels.values().forEach(STRtree::build);
    }

    /**
     * Reads what a {@link BaseMapCollector} has left in the folder.
     *
     * @throws IOException if it is missing or damaged
     */
    public static BaseMap read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        // A damaged length could ask for any amount of memory, so the checksum at the end is tested first.
        try (DataInputStream in = open(file)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        try (DataInputStream in = open(file)) {
            Envelope extent = FeatureTile.readEnvelope(in);
            List<FeatureTile> tiles = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                tiles.add(FeatureTile.read(in));
            }
            return new BaseMap(extent, tiles);
        }
    }

    private static DataInputStream open(Path file) throws IOException {
        InputStream raw = Files.newInputStream(file);
        try {
            return new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw, 1 << 16)));
        } catch (IOException damaged) {
            raw.close();
            throw damaged;
        }
    }

    static void write(Envelope extent, List<FeatureTile> tiles, Path folder) throws IOException {
        try (OutputStream raw = Files.newOutputStream(folder.resolve(FILE));
                DataOutputStream out =
                        new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(raw, 1 << 16)))) {
            FeatureTile.writeEnvelope(extent, out);
            out.writeInt(tiles.size());
            for (FeatureTile tile : tiles) {
                tile.write(out);
            }
        }
    }

    /** A little more than its roads cover. */
    public Bounds extent() {
        return extent;
    }

    /** What is worth drawing at the scale, in the order of painting. Some of it may lie outside the bounds. */
    public List<MapFeature> within(Bounds bounds, double metresAPixel) {
        STRtree level = levelOf(DetailLevel.at(metresAPixel));
        TreeSet<Integer> found = new TreeSet<>();
        bounds.envelopes().forEach(part -> level.query(part, index -> found.add((Integer) index)));
        List<MapFeature> features = new ArrayList<>();
        found.forEach(index -> features.addAll(tiles.get(index).features()));
        return features;
    }

    private STRtree levelOf(DetailLevel detail) {
        return Objects.requireNonNull(levels.get(detail));
    }
}
