package evenroute.evaluation.internal.judge;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A route has a detour if moving one stop or reversing one stretch shortens it and breaks none of its rules. */
public final class Detours {
    private Detours() {}

    /** The first such shorter route, by trying them all. */
    public static Optional<JudgedRoute> shortcut(Judge judge, JudgedRoute route) {
        List<Stop> stops = route.stops();
        return IntStream.range(0, stops.size())
                .boxed()
                .flatMap(from -> IntStream.range(0, stops.size())
                        .filter(to -> to != from)
                        .boxed()
                        .flatMap(to -> reorderings(stops, from, to)))
                .map(order -> judge.drive(route.vehicle(), order))
                .filter(other -> other.isValid() && other.distance() < route.distance() - Precision.LEAST_SAVING)
                .findFirst();
    }

    private static Stream<List<Stop>> reorderings(List<Stop> stops, int from, int to) {
        List<Stop> moved = new ArrayList<>(stops);
        moved.add(to, moved.remove(from));
        if (to < from) {
            return Stream.of(moved);
        }
        List<Stop> reversed = new ArrayList<>(stops);
        Collections.reverse(reversed.subList(from, to + 1));
        return Stream.of(moved, reversed);
    }
}
