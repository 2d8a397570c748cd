package evenroute.format.table;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Units;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The headings of a problem's schedule, some of which depend on its units, loads and imported columns. */
public final class ScheduleColumns {
    public static final String PLAN = "plan";
    public static final String VEHICLE = "vehicle";
    public static final String SEQUENCE = "sequence";
    public static final String TYPE = "type";
    public static final String ID = "id";

    /** There only if a plan has a break or a reload, whose rows have no {@link #TYPE}. Its values are activities' types. */
    public static final String ACTIVITY = "activity";

    /** The values of {@link #TYPE}. */
    public enum RowType {
        START,
        STOP,
        END,
        UNSERVED
    }

    final String waiting;
    final String leg;
    final String distance;
    final String setup;
    final List<String> demands = new ArrayList<>();
    final List<String> loads = new ArrayList<>();

    final List<String> pickups = new ArrayList<>();
    final List<String> unloaded = new ArrayList<>();
    final List<String> loaded = new ArrayList<>();

    /** By the name of a stop's detail, its heading. */
    final Map<String, String> details = new LinkedHashMap<>();

    private final Set<String> leftOut = new HashSet<>();
    private final List<String> all = new ArrayList<>();
    private final Set<String> taken = new HashSet<>(Set.of(PLAN));

    /** A column for a rule is there only where the problem or a plan has that rule. */
    ScheduleColumns(Problem problem, Figures figures, Collection<JudgedPlan> plans) {
        Units units = problem.units();

        List<JudgedRoute> routes =
                plans.stream().flatMap(plan -> plan.routes().stream()).toList();
        List<Stop> stops = problem.stops();
        boolean reloads = routes.stream().anyMatch(route -> route.trips() > 1);
        boolean collects = stops.stream().anyMatch(stop -> !stop.pickup().isEmpty());
        boolean ships = !problem.shipments().isEmpty();
        addIf(plans.size() > 1, PLAN);
        addIf(units.hasClockTimes(), "date");
        add(VEHICLE);
        addIf(routes.stream().anyMatch(route -> !route.vehicle().driver().isEmpty()), "driver");
        addIf(routes.stream().anyMatch(route -> !route.vehicle().plate().isEmpty()), "plate");
        addIf(reloads, "trip");
        Stream.of(SEQUENCE, TYPE).forEach(this::add);
        addIf(reloads || routes.stream().anyMatch(route -> route.rest() > 0), ACTIVITY);
        Stream.of(ID, "name", "address", "from", "to").forEach(this::add);
        addIf(stops.stream().anyMatch(stop -> stop.windows().size() > 1), "windows");
        add("arrival");
        waiting = add(heading("wait", figures.unitOf(Resource.DURATION)));
        add("start");
        setup = heading("setup", figures.unitOf(Resource.DURATION));
        addIf(stops.stream().anyMatch(stop -> stop.setup() > 0), setup);
        add("departure");
        for (String kind : units.loads()) {
            demands.add(add(heading("demand", kind)));
            if (collects) {
                pickups.add(add(heading("pickup", kind)));
            }
            if (reloads || collects || ships) {
                unloaded.add(add(heading("unloaded", kind)));
                loaded.add(add(heading("loaded", kind)));
            }
            loads.add(add(heading("load", kind)));
        }
        leg = add(heading("leg", figures.unitOf(Resource.DISTANCE)));
        distance = add(heading("distance", figures.unitOf(Resource.DISTANCE)));
        addIf(stops.stream().anyMatch(stop -> !stop.customer().isEmpty()), "customer");
        addIf(ships, "shipment");
        boolean hasFees = stops.stream().anyMatch(stop -> stop.fee().isPresent());
        addIf(hasFees, "fee");
        addIf(hasFees, "courier");
        add("remark");
        // A stop has only the columns that it fills, so the fullest show the import's order best.
        problem.stops().stream()
                .sorted(Comparator.comparingInt(stop -> -stop.details().size()))
                .forEach(stop -> stop.details().keySet().forEach(key -> details.computeIfAbsent(key, this::add)));
    }

    private void addIf(boolean applies, String heading) {
        if (applies) {
            all.add(heading);
            taken.add(heading);
        } else {
            leftOut.add(heading);
        }
    }

    /** False for a column of ours that this schedule lacks, whose heading an imported column may then have. */
    boolean has(String heading) {
        return !leftOut.contains(heading);
    }

    /** Numbers a heading that is taken, as an imported "Vehicle" is. */
    private String add(String wanted) {
        String heading = wanted;
        for (int number = 2; !taken.add(heading.strip().toLowerCase(Locale.ROOT)); number++) {
            heading = wanted + " (" + number + ")";
        }
        all.add(heading);
        return heading;
    }

    List<String> all() {
        return all;
    }

    /** Those that say something about a stop that is on no route. */
    List<String> ofUnserved() {
        Set<String> ofRoutes = new HashSet<>(loads);
        ofRoutes.addAll(List.of(VEHICLE, SEQUENCE, TYPE, "arrival", waiting, "start", "departure", leg, distance));
        ofRoutes.addAll(unloaded);
        ofRoutes.addAll(loaded);
        Stream.of("driver", "plate", "trip", ACTIVITY, setup).filter(this::has).forEach(ofRoutes::add);
        return all.stream().filter(heading -> !ofRoutes.contains(heading)).toList();
    }

    /** A column's name with its unit, if it has one: {@code leg_km}. */
    static String heading(String name, String unit) {
        return unit.isEmpty() ? name : name + "_" + unit;
    }
}
