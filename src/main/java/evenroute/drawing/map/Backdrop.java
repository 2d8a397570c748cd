package evenroute.drawing.map;

import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.model.Position;
import evenroute.roads.basemap.BaseMap;
import evenroute.roads.basemap.Bounds;
import evenroute.roads.basemap.Layer;
import evenroute.roads.basemap.MapFeature;
import java.util.ArrayList;
import java.util.List;

/** What lies under the routes: the base map, or else the roads that were saved with the day. */
final class Backdrop {
    private final MapLayout layout;
    private final Viewport viewport;
    private final BaseMapStyle style;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Shape> roads = new ArrayList<>();
    private final MapNames names;

    Backdrop(MapLayout layout, Viewport viewport, Palette palette) {
        this.layout = layout;
        this.viewport = viewport;
        style = new BaseMapStyle(palette, 1000 * layout.pixelOf(viewport));
        names = new MapNames(viewport, style);
        layout.baseMap()
                .ifPresentOrElse(this::draw, () -> layout.ownRoads().forEach(road -> draw(Layer.LOCAL_ROAD, road)));
    }

    /** The backdrop, then the given shapes, then whatever names have room between them. */
    List<Shape> under(List<Shape> routes) {
        List<Shape> all = new ArrayList<>(shapes);
        all.addAll(roads);
        all.addAll(routes);
        all.addAll(names.clearOf(routes, roads));
        return all;
    }

    /** The land has a tint, which shows where the map ends. */
    private void draw(BaseMap map) {
        List<Point> land = layout.trackThrough(map.extent().corners()).onScreen(viewport);
        shapes.add(new Shape.Polygon(land, style.land(), Colour.NONE));
        for (MapFeature feature : map.within(inSight(), style.metresAPixel())) {
            Track track = layout.trackThrough(feature.points());
            draw(feature.layer(), track);
            if (!feature.name().isEmpty() && track.mayShowIn(viewport)) {
                names.offer(feature.layer(), feature.name(), track);
            }
        }
    }

    private void draw(Layer layer, Track track) {
        if (layer.form() != Layer.Form.NAME && track.mayShowIn(viewport)) {
            List<Point> points = track.onScreen(viewport);
            (layer.isRoad() ? roads : shapes)
                    .add(
                            layer.form() == Layer.Form.AREA
                                    ? new Shape.Polygon(points, style.colourOf(layer), Colour.NONE)
                                    : new Shape.Line(
                                            points, style.colourOf(layer), style.sizeOf(layer), style.isDashed(layer)));
        }
    }

    private Bounds inSight() {
        Position northWest = positionAt(0, 0);
        Position southEast = positionAt(viewport.width(), viewport.height());
        return new Bounds(northWest.x(), southEast.y(), southEast.x(), northWest.y());
    }

    private Position positionAt(double x, double y) {
        return layout.positionAt(viewport.toMap(new Point(x, y))).orElseThrow();
    }
}
