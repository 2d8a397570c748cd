package evenroute.format.table;

import evenroute.evaluation.internal.Figures;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Units;
import java.util.ArrayList;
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
    final List<String> demands = new ArrayList<>();
    final List<String> loads = new ArrayList<>();

    /** By the name of a stop's detail, its heading. */
    final Map<String, String> details = new LinkedHashMap<>();

    private final List<String> all = new ArrayList<>();
    private final Set<String> taken = new HashSet<>(Set.of(PLAN));

    ScheduleColumns(Problem problem, boolean severalPlans) {
        Units units = problem.units();
        Figures figures = new Figures(units);
        if (severalPlans) {
            all.add(PLAN);
        }
        if (units.hasClockTimes()) {
            add("date");
        }
        Stream.of(VEHICLE, SEQUENCE, TYPE, ID, "name", "address", "from", "to", "arrival")
                .forEach(this::add);
        waiting = add(heading("wait", figures.unitOf(Resource.DURATION)));
        Stream.of("start", "departure").forEach(this::add);
        for (String kind : units.loads()) {
            demands.add(add(heading("demand", kind)));
            loads.add(add(heading("load", kind)));
        }
        leg = add(heading("leg", figures.unitOf(Resource.DISTANCE)));
        distance = add(heading("distance", figures.unitOf(Resource.DISTANCE)));
        add("remark");
        // A stop has only the columns that it fills, so the fullest show the import's order best.
        problem.stops().stream()
                .sorted(Comparator.comparingInt(stop -> -stop.details().size()))
                .forEach(stop -> stop.details().keySet().forEach(key -> details.computeIfAbsent(key, this::add)));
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
        return all.stream().filter(heading -> !ofRoutes.contains(heading)).toList();
    }

    /** A column's name with its unit, if it has one: {@code leg_km}. */
    static String heading(String name, String unit) {
        return unit.isEmpty() ? name : name + "_" + unit;
    }
}
