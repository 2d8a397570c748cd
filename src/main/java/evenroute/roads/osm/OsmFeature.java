package evenroute.roads.osm;

import evenroute.model.Position;
import java.util.List;
import java.util.Map;

/**
 * Something that OpenStreetMap has tagged, with its shape.
 *
 * @param lines never empty: one point for a node, one line for a way, and a line for each member of a relation. A way
 *     that leaves the extract comes as the pieces that are within it
 */
public record OsmFeature(Kind kind, Map<String, String> tags, List<List<Position>> lines) {
    public enum Kind {
        NODE,
        WAY,
        /** A multipolygon or a boundary. */
        RELATION
    }
}
