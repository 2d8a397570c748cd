package evenroute.roads.basemap;

import evenroute.model.Position;
import evenroute.roads.PreparationMonitor;
import evenroute.roads.osm.FeatureSink;
import evenroute.roads.osm.OsmFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/** Gathers what a {@link BaseMap} shows while an extract is read. */
public final class BaseMapCollector implements FeatureSink {
    /** The map reaches beyond its outermost roads by this share of its size. */
    private static final double MARGIN = 0.15;

    private static final int ROADS_SAMPLED = 1000;

    private final Map<Layer, List<PackedFeature>> layers = new EnumMap<>(Layer.class);
    private final Envelope roads = new Envelope();

    /** A street's many pieces share one copy of its name. */
    private final Map<String, String> names = new HashMap<>();

    @Override
    public boolean wants(Map<String, String> tags) {
        return BaseMapTags.lineOf(tags).isPresent()
                || BaseMapTags.placeOf(tags).isPresent()
                || BaseMapTags.isWater(tags)
                || BaseMapTags.isBorder(tags);
    }

    @Override
    public void add(OsmFeature feature) {
        Map<String, String> tags = feature.tags();
        List<List<Position>> lines = feature.lines();
        if (feature.kind() == OsmFeature.Kind.NODE) {
            BaseMapTags.placeOf(tags).ifPresent(layer -> add(layer, BaseMapTags.nameOf(tags), lines.get(0)));
            return;
        }
        if (feature.kind() == OsmFeature.Kind.WAY) {
            BaseMapTags.lineOf(tags)
                    .ifPresent(layer ->
                            lines.forEach(line -> add(layer, layer.isRoad() ? BaseMapTags.nameOf(tags) : "", line)));
        }
        if (BaseMapTags.isBorder(tags)) {
            lines.forEach(line -> add(Layer.BORDER, "", line));
        }
        if (BaseMapTags.isWater(tags)) {
            addWater(lines);
        }
    }

    private void add(Layer layer, String name, List<Position> points) {
        featuresOf(layer).add(PackedFeature.of(names.computeIfAbsent(name, same -> same), points));
        if (layer.isRoad()) {
            points.forEach(point -> roads.expandToInclude(point.x(), point.y()));
        }
    }

    private List<PackedFeature> featuresOf(Layer layer) {
        return layers.computeIfAbsent(layer, unused -> new ArrayList<>());
    }

    /** A shore that the extract has cut encloses nothing, and is drawn as a line. */
    private void addWater(List<List<Position>> lines) {
        List<LineString> shores =
                JtsLines.joined(lines.stream().map(JtsLines::through).toList());
        List<LineString> rings = shores.stream().filter(JtsLines::isRing).toList();
        for (LineString shore : shores) {
            Layer layer = !JtsLines.isRing(shore)
                    ? Layer.RIVER
                    : rings.stream().anyMatch(ring -> surrounds(ring, shore)) ? Layer.ISLET : Layer.LAKE;
            add(layer, "", JtsLines.pointsOf(shore));
        }
    }

    private static boolean surrounds(LineString outer, LineString inner) {
        return !outer.getEnvelopeInternal().equals(inner.getEnvelopeInternal())
                && outer.getEnvelopeInternal().contains(inner.getEnvelopeInternal())
                && PointLocation.isInRing(inner.getCoordinate(), outer.getCoordinates());
    }

    /** Call it once, when the extract has been read. {@link BaseMap#read} takes the same folder. */
    public void writeTo(Path folder, PreparationMonitor preparation) throws IOException {
        Envelope extent = new Envelope(roads);
        extent.expandBy(MARGIN * roads.maxExtent());
        addSea(extent);
        List<FeatureTile> tiles = new ArrayList<>();
        DetailLevel[] details = DetailLevel.values();
        for (int level = 0; level < details.length; level++) {
            preparation.step("Drawing the base map", (double) level / details.length);
            for (Layer layer : Layer.values()) {
                preparation.stopIfCancelled();
                if (layer.isShownAt(details[level])) {
                    tiles.addAll(new Generaliser(layer, details[level]).tilesOf(featuresOf(layer)));
                }
            }
        }
        BaseMap.write(extent, tiles, folder);
    }

    private void addSea(Envelope extent) {
        Sea sea = new Sea(
                featuresOf(Layer.COAST).stream().map(PackedFeature::line).toList(), extent);
        sea.outlines(sampleOfRoads()).forEach(ring -> add(Layer.SEA, "", JtsLines.pointsOf(ring)));
        sea.islands().forEach(ring -> add(Layer.ISLAND, "", JtsLines.pointsOf(ring)));
    }

    private List<Coordinate> sampleOfRoads() {
        List<PackedFeature> all = layers.entrySet().stream()
                .filter(layer -> layer.getKey().isRoad())
                .flatMap(layer -> layer.getValue().stream())
                .toList();
        return IntStream.iterate(0, i -> i < all.size(), i -> i + 1 + all.size() / ROADS_SAMPLED)
                .mapToObj(i -> all.get(i).line().getCoordinate())
                .toList();
    }
}
