package evenroute.drawing.map;

import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds room for labels on a map: in sight, and clear of the places and of each other. */
final class LabelPlacement {
    private static final int DIRECTIONS = 8;

    private record Area(Point middle, double width, double height) {
        boolean meets(Area other) {
            return Math.abs(middle.x() - other.middle.x()) < (width + other.width) / 2
                    && Math.abs(middle.y() - other.middle.y()) < (height + other.height) / 2;
        }
    }

    private final Viewport viewport;
    private final List<Area> taken = new ArrayList<>();
    private Optional<OccupancyGrid> lines = Optional.empty();

    LabelPlacement(Viewport viewport) {
        this.viewport = viewport;
    }

    void keepClear(Point middle, double width, double height) {
        taken.add(new Area(middle, width, height));
    }

    /** Labels keep off the lines among these shapes where they can. */
    void avoid(List<Shape> shapes) {
        OccupancyGrid ground = new OccupancyGrid(viewport);
        shapes.stream().filter(Shape.Line.class::isInstance).forEach(ground::cover);
        lines = Optional.of(ground);
    }

    /**
     * Takes the free room beside the point that is nearest to the heading, and returns its middle.
     *
     * @param gap between the point and the label's edge
     * @param heading clockwise from east, in radians
     */
    Optional<Point> takeBeside(Point point, double gap, double heading, double width, double height) {
        return lines.flatMap(ground -> takeBeside(
                        point, gap, heading, width, height, middle -> ground.isClear(middle, width - 4, height - 4)))
                .or(() -> takeBeside(point, gap, heading, width, height, middle -> true));
    }

    private Optional<Point> takeBeside(
            Point point, double gap, double heading, double width, double height, Predicate<Point> suits) {
        long first = Math.round(heading / (2 * Math.PI) * DIRECTIONS);
        for (int turn = 0; turn < DIRECTIONS; turn++) {
            double angle = 2 * Math.PI / DIRECTIONS * (first + (turn % 2 == 0 ? -turn / 2 : turn / 2 + 1));
            Area area = new Area(
                    point.plus(
                            Math.rint(Math.cos(angle)) * (gap + width / 2),
                            Math.rint(Math.sin(angle)) * (gap + height / 2)),
                    width,
                    height);
            if (viewport.shows(area.middle.plus(-width / 2, -height / 2))
                    && viewport.shows(area.middle.plus(width / 2, height / 2))
                    && suits.test(area.middle)
                    && taken.stream().noneMatch(area::meets)) {
                taken.add(area);
                return Optional.of(area.middle);
            }
        }
        return Optional.empty();
    }
}
