package evenroute.drawing.map;

import evenroute.drawing.Point;
import evenroute.model.Position;
import java.util.List;

/** Between positions and the points of a flat map, north up. */
sealed interface Projection {
    Point toMap(Position position);

    Position toWorld(Point point);

    /** The distance on the ground that a unit of the map stands for, near the point. */
    double unitAt(Point point);

    /** For x and y. */
    record Plane() implements Projection {
        @Override
        public Point toMap(Position position) {
            return new Point(position.x(), -position.y());
        }

        @Override
        public Position toWorld(Point point) {
            return new Position(point.x(), -point.y());
        }

        @Override
        public double unitAt(Point point) {
            return 1;
        }
    }

    /** For longitudes and latitudes. A unit is a km at the latitude whose circle has this radius. */
    record Mercator(double meridian, double radius) implements Projection {
        private static final double EARTH_RADIUS_KM = 6371.0088;
        private static final double LAST_LATITUDE = 85;

        /** Longitudes count from the first position's, so that a day's work across the date line stays in one piece. */
        static Mercator around(List<Position> positions) {
            double latitude = positions.stream()
                    .mapToDouble(Mercator::latitudeOf)
                    .average()
                    .orElse(0);
            return new Mercator(positions.isEmpty() ? 0 : positions.get(0).x(), EARTH_RADIUS_KM * Math.cos(latitude));
        }

        private static double latitudeOf(Position position) {
            return Math.toRadians(Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, position.y())));
        }

        @Override
        public Point toMap(Position position) {
            double east = position.x() - meridian;
            return new Point(
                    radius * Math.toRadians(east - 360 * Math.rint(east / 360)),
                    -radius * Math.log(Math.tan(Math.PI / 4 + latitudeOf(position) / 2)));
        }

        @Override
        public Position toWorld(Point point) {
            return new Position(
                    Math.IEEEremainder(meridian + Math.toDegrees(point.x() / radius), 360),
                    Math.toDegrees(Math.atan(Math.sinh(-point.y() / radius))));
        }

        @Override
        public double unitAt(Point point) {
            return EARTH_RADIUS_KM * Math.cos(latitudeOf(toWorld(point))) / radius;
        }
    }
}
