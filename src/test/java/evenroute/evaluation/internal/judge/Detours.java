package evenroute.evaluation.internal.judge;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Objective;
import evenroute.model.internal.TransportRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A route has a detour if moving one call or one whole visit, reversing one stretch or dropping one reload lowers what
 * is minimised, and breaks none of its rules.
 */
public final class Detours {
    private Detours() {}

    /** The first such shorter route. */
    public static Optional<JudgedRoute> shortcut(Judge judge, JudgedRoute route) {
        return shortcut(judge, route, Objective.DISTANCE);
    }

    /** The first such better route, by trying them all. */
    public static Optional<JudgedRoute> shortcut(Judge judge, JudgedRoute route, Objective minimised) {
        List<Call> calls = Call.of(route);
        return IntStream.range(0, calls.size())
                .boxed()
                .flatMap(from -> changesAt(judge, calls, from))
                .map(order -> judge.driveTo(route.vehicle(), order))
                .filter(other ->
                        other.isValid() && other.total(minimised) < route.total(minimised) - Precision.LEAST_SAVING)
                .findFirst();
    }

    private static Stream<List<Call>> changesAt(Judge judge, List<Call> calls, int from) {
        List<List<Call>> changes = new ArrayList<>();
        int visit = calls.get(from)
                .stop()
                .map(judge.requests()::of)
                .filter(TransportRequest::isVisit)
                .map(request -> request.stops().size())
                .orElse(1);
        for (int length : new TreeSet<>(List.of(1, Math.min(visit, calls.size() - from)))) {
            List<Call> moved = calls.subList(from, from + length);
            List<Call> rest = new ArrayList<>(calls);
            rest.subList(from, from + length).clear();
            boolean isWhole = moved.stream()
                            .map(call -> judge.stopsWith(call.place().id()))
                            .distinct()
                            .count()
                    == 1;
            for (int to = 0; isWhole && to <= rest.size(); to++) {
                changes.add(new ArrayList<>(rest));
                changes.get(changes.size() - 1).addAll(to, moved);
            }
            if (calls.get(from).isReload()) {
                changes.add(rest);
            }
        }
        for (int to = from + 1; to < calls.size(); to++) {
            changes.add(new ArrayList<>(calls));
            Collections.reverse(changes.get(changes.size() - 1).subList(from, to + 1));
        }
        return changes.stream();
    }
}
