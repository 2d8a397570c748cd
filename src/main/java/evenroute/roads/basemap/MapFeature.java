package evenroute.roads.basemap;

import evenroute.model.Position;
import java.util.List;

/**
 * One thing to draw.
 *
 * @param name empty if it has none, or none worth showing at this scale
 */
public record MapFeature(Layer layer, String name, List<Position> points) {}
