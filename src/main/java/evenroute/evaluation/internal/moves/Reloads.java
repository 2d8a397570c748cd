package evenroute.evaluation.internal.moves;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Adds a reload beside a stop of a plan, or takes one away. In what it returns, the stop itself stays in its place. */
public final class Reloads {
    /** Of the stop, or of the whole visit that it is in. */
    public enum Side {
        BEFORE,
        AFTER
    }

    private final Moves moves;
    private final RouteCalls route;
    private final String stop;

    Reloads(Moves moves, RouteCalls route, String stop) {
        this.moves = moves;
        this.route = route;
        this.stop = stop;
    }

    /** Where the vehicle may reload on that side. None at an end of a trip, as the new trip would have no stop. */
    public List<String> depots(Side side) {
        int gap = gapOn(side);
        return route.isBetweenTrips(gap) || route.isReload(gap - 1)
                ? List.of()
                : route.vehicle().reloadDepots();
    }

    public Optional<JudgedMove> add(Side side, String depot) {
        return depots(side).contains(depot)
                ? Optional.of(judged(route.withReload(gapOn(side), depot)))
                : Optional.empty();
    }

    /** At the best of the depots. */
    public Optional<JudgedMove> add(Side side) {
        return depots(side).stream().flatMap(depot -> add(side, depot).stream()).min(moves.bestFirst());
    }

    public boolean canRemove() {
        return ownReload().isPresent();
    }

    /** The reload that begins the stop's trip, or the one that ends it if it is the first. */
    public Optional<JudgedMove> remove() {
        return ownReload().map(index -> judged(route.withoutCall(index)));
    }

    private Optional<Integer> ownReload() {
        int at = route.indexOf(stop);
        return IntStream.concat(IntStream.iterate(at, i -> i >= 0, i -> i - 1), IntStream.range(at, route.size()))
                .filter(route::isReload)
                .boxed()
                .findFirst();
    }

    private int gapOn(Side side) {
        int at = route.indexOf(stop);
        return side == Side.BEFORE ? route.edgeOfVisit(at, -1) : route.edgeOfVisit(at + 1, 1);
    }

    private JudgedMove judged(RouteCalls changed) {
        Move place = Move.to(stop, route.vehicle().id(), changed.indexOf(stop));
        return moves.judged(place, List.of(), Optional.of(changed.route()));
    }
}
