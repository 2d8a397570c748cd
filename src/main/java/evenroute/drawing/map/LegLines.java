package evenroute.drawing.map;

import evenroute.drawing.Point;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Vehicle;
import evenroute.model.internal.RoadKind;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The lines between a problem's places on its map. Any thread may use it. */
final class LegLines {
    /** Enough for several plans side by side. */
    private static final int REMEMBERED_A_PLACE = 8;

    private record Leg(RoadKind kind, String from, String to) {}

    private final Problem problem;
    private final Map<String, Place> places;
    private final Map<String, Point> points;
    private final Optional<Projection> roads;
    private final Map<Leg, Track> traced;

    LegLines(Problem problem, Map<String, Point> points, Optional<Projection> projection) {
        this.problem = problem;
        this.points = points;
        places = problem.places().stream().collect(Collectors.toMap(Place::id, place -> place));
        roads = projection.filter(unused -> problem.roads().isPresent());
        traced = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Leg, Track> eldest) {
                return size() > REMEMBERED_A_PLACE * points.size();
            }
        });
    }

    /** Along the roads, if there are any. The first use of a leg searches for its way, so keep it off the window's thread. */
    Track traced(Vehicle vehicle, String from, String to) {
        if (roads.isEmpty()) {
            return straight(from, to);
        }
        Leg leg = legOf(vehicle, from, to);
        Track track = traced.get(leg);
        if (track == null) {
            track = new Track(problem.pathBetween(vehicle, placeOf(from), placeOf(to)).stream()
                    .map(roads.get()::toMap)
                    .toList());
            traced.put(leg, track);
        }
        return track;
    }

    /** Never slow: a leg that has not been drawn yet counts as straight. */
    Track asDrawn(Vehicle vehicle, String from, String to) {
        Track track = roads.isEmpty() ? null : traced.get(legOf(vehicle, from, to));
        return track == null ? straight(from, to) : track;
    }

    private Leg legOf(Vehicle vehicle, String from, String to) {
        return new Leg(problem.roads().orElseThrow().setup().kindOf(vehicle), from, to);
    }

    private Track straight(String from, String to) {
        return new Track(List.of(pointOf(from), pointOf(to)));
    }

    private Place placeOf(String id) {
        return Objects.requireNonNull(places.get(id), id);
    }

    private Point pointOf(String id) {
        return Objects.requireNonNull(points.get(id), id);
    }
}
