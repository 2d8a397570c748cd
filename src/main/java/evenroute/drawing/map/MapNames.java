package evenroute.drawing.map;

import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.Shape.Anchor;
import evenroute.roads.basemap.Layer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes the names of places and streets where they hide nothing, the most important first. */
final class MapNames {
    private static final double STREET_SIZE = 9;
    private static final int MOST_NAMES = 60;
    private static final int DIRECTIONS = 8;

    /** The pixels between a place and its name: a town is often thick with stops. */
    private static final double[] GAPS = {3, 10, 18, 28};

    /** A name follows a street that is at least this straight: the distance between its ends over its length. */
    private static final double STRAIGHT = 0.965;

    private static final double MOST_ON_OTHER_ROADS = 0.25;
    private static final double PIXELS_BETWEEN_TRIES = 16;

    private record Name(Layer layer, String text, Track track) {}

    private final Viewport viewport;
    private final BaseMapStyle style;
    private final OccupancyGrid ground;
    private final OccupancyGrid paved;
    private final List<Name> offered = new ArrayList<>();

    MapNames(Viewport viewport, BaseMapStyle style) {
        this.viewport = viewport;
        this.style = style;
        ground = new OccupancyGrid(viewport);
        paved = new OccupancyGrid(viewport);
    }

    void offer(Layer layer, String name, Track track) {
        offered.add(new Name(layer, name, track));
    }

    /** The shapes that are drawn must not be hidden. Other roads may be crossed by a street's name, but not followed. */
    List<Shape> clearOf(List<Shape> drawn, List<Shape> roads) {
        List<Shape> shapes = new ArrayList<>();
        if (offered.isEmpty()) {
            return shapes;
        }
        drawn.forEach(ground::cover);
        if (offered.stream().anyMatch(name -> name.layer().isRoad())) {
            roads.forEach(paved::cover);
        }
        Set<String> written = new HashSet<>();
        offered.sort(Comparator.comparing(Name::layer)
                .thenComparingDouble(name -> name.track().length())
                .reversed());
        for (Name name : offered) {
            if (shapes.size() < MOST_NAMES && !written.contains(name.text())) {
                (name.layer().form() == Layer.Form.NAME ? atPlace(name) : alongStreet(name)).ifPresent(text -> {
                    shapes.add(text);
                    written.add(name.text());
                });
            }
        }
        return shapes;
    }

    private Optional<Shape> atPlace(Name name) {
        boolean large = name.layer().compareTo(Layer.TOWN) >= 0;
        double size = style.sizeOf(name.layer());
        double half = widthOf(name.text(), size) * (large ? 1.1 : 1) / 2;
        Point place = viewport.toScreen(name.track().start());
        List<Point> spots = new ArrayList<>(List.of(place));
        for (int ring = 0; ring < (large ? GAPS.length : 2); ring++) {
            for (int turn = 0; turn < DIRECTIONS; turn++) {
                double angle = 2 * Math.PI * turn / DIRECTIONS;
                spots.add(place.plus(
                        Math.sin(angle) * (GAPS[ring] + half), -Math.rint(Math.cos(angle)) * (GAPS[ring] + size / 2)));
            }
        }
        for (Point spot : spots) {
            if (ground.take(spot.plus(size / 2 - half, 0), spot.plus(half - size / 2, 0), size)) {
                return Optional.of(
                        new Shape.Text(name.text(), spot, Anchor.MIDDLE, size, style.colourOf(name.layer()), large));
            }
        }
        return Optional.empty();
    }

    /** Beside the street, since a route may run along it. The tries go outwards from its middle. */
    private Optional<Shape> alongStreet(Name name) {
        Track street = name.track();
        double width = widthOf(name.text(), STREET_SIZE) / viewport.scale();
        double step = PIXELS_BETWEEN_TRIES / viewport.scale();
        for (int turn = 0; turn * step <= street.length() - width; turn++) {
            double along = street.length() / 2 + (turn % 2 == 0 ? turn : -turn) * step / 2;
            Point from = viewport.toScreen(street.at(along - width / 2));
            Point to = viewport.toScreen(street.at(along + width / 2));
            if (viewport.shows(from) && from.distanceTo(to) >= STRAIGHT * width * viewport.scale()) {
                Point middle = viewport.toScreen(street.at(along));
                Optional<Shape> text =
                        from.x() <= to.x() ? beside(name, from, middle, to) : beside(name, to, middle, from);
                if (text.isPresent()) {
                    return text;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Shape> beside(Name name, Point left, Point middle, Point right) {
        double angle = Math.atan2(right.y() - left.y(), right.x() - left.x());
        Point up = new Point(Math.sin(angle), -Math.cos(angle));
        double bulge = (middle.x() - left.x()) * up.x() + (middle.y() - left.y()) * up.y();
        double close = style.sizeOf(name.layer()) / 2 + STREET_SIZE / 2 + 1.5;
        for (double gap : List.of(close, close + 4)) {
            for (double offset : List.of(Math.max(0, bulge) + gap, Math.min(0, bulge) - gap)) {
                Point from = left.plus(offset * up.x(), offset * up.y());
                Point to = right.plus(offset * up.x(), offset * up.y());
                if (paved.shareCovered(from, to) <= MOST_ON_OTHER_ROADS && ground.take(from, to, STREET_SIZE - 2)) {
                    return Optional.of(new Shape.Text(
                            name.text(),
                            from.towards(to, 0.5),
                            Anchor.MIDDLE,
                            STREET_SIZE,
                            style.smallNames(),
                            false,
                            angle));
                }
            }
        }
        return Optional.empty();
    }

    /** A guess, since only the painter knows the font. East Asian characters are as wide as they are high. */
    private static double widthOf(String text, double size) {
        return size
                * text.codePoints()
                        .mapToDouble(letter -> letter < 0x1100 ? 0.56 : 1)
                        .sum();
    }
}
