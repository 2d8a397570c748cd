package evenroute.roads.basemap;

import evenroute.model.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Cuts a layer into tiles for one level of detail, and leaves out what would be too small to see. */
record Generaliser(Layer layer, DetailLevel detail) {
    private static final int PIXELS_A_TILE = 512;
    private static final int PIXELS_OF_THE_SMALLEST_AREA = 4;
    private static final double PIXELS_OF_ERROR = 0.7;

    private record Cell(long column, long row) {}

    List<FeatureTile> tilesOf(Collection<PackedFeature> features) {
        Map<Cell, List<PackedFeature>> cells = new LinkedHashMap<>();
        for (PackedFeature feature : features) {
            cells.computeIfAbsent(cellOf(feature.shape().points().get(0)), unused -> new ArrayList<>())
                    .add(feature);
        }
        List<FeatureTile> tiles = new ArrayList<>();
        for (List<PackedFeature> cell : cells.values()) {
            List<PackedFeature> kept = new ArrayList<>();
            Envelope envelope = new Envelope();
            byName(cell).forEach((name, lines) -> {
                for (LineString line : generalised(lines)) {
                    kept.add(PackedFeature.of(name, JtsLines.pointsOf(line)));
                    envelope.expandToInclude(line.getEnvelopeInternal());
                }
            });
            if (!kept.isEmpty()) {
                tiles.add(FeatureTile.of(detail, layer, envelope, kept));
            }
        }
        return tiles;
    }

    private Cell cellOf(Position position) {
        double size = PIXELS_A_TILE * detail.pixel();
        return new Cell(Math.round(position.x() / size), Math.round(position.y() / size));
    }

    private Map<String, List<LineString>> byName(List<PackedFeature> features) {
        boolean named = layer.form() == Layer.Form.NAME || detail.namesStreets();
        Map<String, List<LineString>> lines = new LinkedHashMap<>();
        features.stream()
                .distinct()
                .forEach(feature -> lines.computeIfAbsent(named ? feature.name() : "", unused -> new ArrayList<>())
                        .add(feature.line()));
        return lines;
    }

    /** OpenStreetMap splits a road at every bridge and speed limit. Joined again, it needs fewer points. */
    private List<LineString> generalised(List<LineString> lines) {
        return switch (layer.form()) {
            case NAME -> lines;
            case LINE -> JtsLines.joined(lines).stream().map(this::simplified).toList();
            case AREA ->
                lines.stream()
                        .filter(ring -> ring.getEnvelopeInternal().getDiameter()
                                >= PIXELS_OF_THE_SMALLEST_AREA * detail.pixel())
                        .map(this::simplified)
                        .filter(JtsLines::isRing)
                        .toList();
        };
    }

    private LineString simplified(LineString line) {
        return (LineString) DouglasPeuckerSimplifier.simplify(line, PIXELS_OF_ERROR * detail.pixel());
    }
}
