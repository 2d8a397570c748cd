package evenroute.roads;

import evenroute.model.Problem;
import evenroute.model.TravelTable;
import evenroute.model.internal.FleetOnRoads;
import evenroute.model.internal.RoadKind;
import evenroute.model.internal.RoadSetup;
import evenroute.model.internal.Roads;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Measures a problem for each kind of vehicle in its fleet. Kinds whose legs come out alike share one table. */
final class FleetLegs {
    private final Problem problem;
    private final PreparedMap map;
    private final Roads before;
    private final RoadSetup setup;

    FleetLegs(Problem problem, PreparedMap map) {
        this.problem = problem;
        this.map = map;
        before = problem.roads().orElseThrow();
        setup = before.setup();
    }

    /** The usual kind's table, which holds the others. It is there whatever the fleet, as the problem's own travel. */
    TravelTable tables() {
        Map<TravelTable, List<RoadKind>> drivers = new LinkedHashMap<>();
        for (List<RoadKind> alike :
                byClearance(Stream.concat(Stream.of(setup.usualKind()), FleetOnRoads.kindsOf(problem).stream()))) {
            drivers.computeIfAbsent(
                            builderFor(alike.get(0)).table(earlierTableOf(alike.get(0))), unused -> new ArrayList<>())
                    .addAll(alike);
        }
        List<TravelTable> tables = new ArrayList<>();
        drivers.forEach(
                (table, kinds) -> tables.add(table.describedBy(roadsOf(table).drivenBy(kinds, List.of()))));
        Roads usual = roadsOf(tables.get(0)).withAddresses(before.addresses());
        return tables.get(0).describedBy(usual.drivenBy(usual.kinds(), tables.subList(1, tables.size())));
    }

    Map<String, String> stranded() {
        List<RoadKind> fleet = FleetOnRoads.kindsOf(problem);
        List<Map<String, String>> ofEach =
                byClearance(fleet.isEmpty() ? Stream.of(setup.usualKind()) : fleet.stream()).stream()
                        .map(alike -> builderFor(alike.get(0)).stranded())
                        .toList();
        Map<String, String> ofAll = new LinkedHashMap<>(ofEach.get(0));
        ofEach.forEach(some -> ofAll.keySet().retainAll(some.keySet()));
        return ofAll;
    }

    private Collection<List<RoadKind>> byClearance(Stream<RoadKind> kinds) {
        return kinds.distinct()
                .collect(Collectors.groupingBy(map.hierarchies()::clearanceOf, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private MatrixBuilder builderFor(RoadKind kind) {
        return new MatrixBuilder(problem.places(), map.networkFor(kind, setup));
    }

    private TravelTable earlierTableOf(RoadKind kind) {
        Hierarchies hierarchies = map.hierarchies();
        String clearance = hierarchies.clearanceOf(kind);
        return ((TravelTable) problem.travel())
                .ofEveryKind().stream()
                        .filter(table -> roadsOf(table).kinds().stream()
                                .map(hierarchies::clearanceOf)
                                .anyMatch(clearance::equals))
                        .findFirst()
                        .orElseGet(() -> TravelTable.unmeasured(setup));
    }

    private static Roads roadsOf(TravelTable table) {
        return table.roads().orElseThrow();
    }
}
