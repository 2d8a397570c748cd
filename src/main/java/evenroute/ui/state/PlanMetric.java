package evenroute.ui.state;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.DayProgress;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.internal.Keywords;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A figure of a whole plan, which can go on an axis or in a column. Less is better. */
public sealed interface PlanMetric {
    /** In lower case, to go within a sentence. */
    String words();

    /** Empty if it has none. */
    String unit(Figures figures);

    /** In the unit that {@link #unit} names. */
    double of(JudgedPlan plan, Figures figures);

    /** Whether it is always a whole number. */
    boolean isCount();

    default String heading(Figures figures) {
        return Wording.heading(words(), unit(figures));
    }

    /** A value with as many decimals as any other, so that a column lines up. */
    default String aligned(double value) {
        return isCount() ? Long.toString(Math.round(value)) : Wording.aligned(value);
    }

    /** A value with its unit, as people say it. */
    default String spoken(double value, Figures figures) {
        String unit = unit(figures);
        if (this == Total.COST || this == Total.FEES) {
            return figures.total(value, Objective.COST);
        }
        if (unit.isEmpty() || !Double.isFinite(value)) {
            return aligned(value);
        }
        return unit.equals(figures.unitOf(Resource.DURATION))
                ? figures.hours(value)
                : Figures.number(value, value < 10 ? 1 : 0) + (unit.equals("%") ? "" : " ") + unit;
    }

    /** Those that tell this problem's plans apart under this goal, for a run that may have started from a plan. */
    static List<PlanMetric> offered(Problem problem, Goal goal, Optional<Plan> start) {
        List<Vehicle> kinds = problem.fleet().stream().map(VehicleType::vehicle).toList();
        Set<PlanMetric> offered = new LinkedHashSet<>(List.of(
                Total.of(goal.minimised()), Total.DISTANCE, Total.VEHICLES, Total.TIME, Total.WORK, Total.WAITING));
        if (problem.hasCosts()) {
            offered.add(Total.COST);
        }
        if (goal.has(Objective.COST)
                && problem.stops().stream().anyMatch(stop -> stop.fee().isPresent())) {
            offered.add(Total.FEES);
        }
        if (kinds.stream().anyMatch(vehicle -> vehicle.reload().isPresent())) {
            offered.add(Total.TRIPS);
        }
        if (problem.progress().flatMap(DayProgress::held).isPresent()) {
            offered.add(new Changes());
        } else {
            start.map(Moved::new).ifPresent(offered::add);
        }
        Stream.concat(
                        Stream.of(
                                Resource.WORK,
                                Resource.DURATION,
                                Resource.LOAD,
                                Resource.DISTANCE,
                                Resource.STOPS,
                                goal.balance().resource()),
                        goal.tolerances().keySet().stream())
                .forEach(resource -> offered.add(new Imbalance(Balance.gapOf(resource))));
        // Among like vehicles, a share says no more than the amount does.
        if (differ(kinds, vehicle -> vehicle.capacity(0))) {
            offered.add(new Imbalance(Balance.gapOf(Resource.LOAD_SHARE)));
        }
        if (differ(kinds, Vehicle::availableTime)) {
            offered.add(new Imbalance(Balance.gapOf(Resource.WORK_SHARE)));
            offered.add(new Imbalance(Balance.gapOf(Resource.SHIFT_SHARE)));
        }
        offered.add(new Imbalance(goal.balance()));
        offered.add(new Imbalance(new Balance(Resource.DURATION, Measure.LARGEST)));
        return List.copyOf(offered);
    }

    private static boolean differ(List<Vehicle> vehicles, ToDoubleFunction<Vehicle> limit) {
        return vehicles.stream().mapToDouble(limit).allMatch(Double::isFinite)
                && vehicles.stream().mapToDouble(limit).distinct().count() > 1;
    }

    /** A sum over the routes. */
    enum Total implements PlanMetric {
        DISTANCE,
        VEHICLES,
        TIME,
        COST,
        FEES,
        TRIPS,
        WORK,
        WAITING;

        /** Distance, cost or time. */
        public static Total of(Objective minimised) {
            return minimised == Objective.COST ? COST : minimised == Objective.TIME ? TIME : DISTANCE;
        }

        @Override
        public String words() {
            return switch (this) {
                case TIME, WORK, WAITING -> "total " + Keywords.of(this);
                case FEES -> "courier fees";
                case DISTANCE, VEHICLES, COST, TRIPS -> Keywords.of(this);
            };
        }

        @Override
        public String unit(Figures figures) {
            return switch (this) {
                case DISTANCE -> figures.unitOf(Objective.DISTANCE);
                case TIME, WORK, WAITING -> figures.unitOf(Objective.TIME);
                case COST, FEES -> figures.unitOf(Objective.COST);
                case VEHICLES, TRIPS -> "";
            };
        }

        @Override
        public double of(JudgedPlan plan, Figures figures) {
            return switch (this) {
                case DISTANCE -> figures.shown(plan.distance(), Resource.DISTANCE);
                case VEHICLES -> plan.vehicles();
                case TIME -> plan.time();
                case COST -> plan.cost();
                case FEES -> plan.fees();
                case TRIPS ->
                    plan.routes().stream().mapToInt(JudgedRoute::trips).sum();
                case WORK -> plan.work();
                case WAITING -> plan.waiting();
            };
        }

        @Override
        public boolean isCount() {
            return this == VEHICLES || this == TRIPS;
        }
    }

    /** How unevenly the work is shared. A relative gap is shown as a percentage. */
    record Imbalance(Balance balance) implements PlanMetric {
        @Override
        public String words() {
            return Wording.of(balance);
        }

        @Override
        public String unit(Figures figures) {
            return isRelative() ? "%" : isCount() ? "" : figures.unitOf(balance.resource());
        }

        @Override
        public double of(JudgedPlan plan, Figures figures) {
            return shown(plan.balance(balance), figures);
        }

        @Override
        public boolean isCount() {
            return balance.resource() == Resource.STOPS && !isRelative();
        }

        public double shown(double imbalance, Figures figures) {
            return isRelative() ? 100 * imbalance : figures.shown(imbalance, balance.resource());
        }

        /** Undoes {@link #shown}. */
        double meant(double shown, Figures figures) {
            return isRelative() ? shown / 100 : figures.meant(shown, balance.resource());
        }

        private boolean isRelative() {
            return balance.measure() == Measure.RELATIVE_GAP;
        }
    }

    /** The stops that have left their vehicle in the plan that a run started from. */
    record Moved(Plan start) implements PlanMetric {
        @Override
        public String words() {
            return "stops moved";
        }

        @Override
        public String unit(Figures figures) {
            return "";
        }

        @Override
        public double of(JudgedPlan plan, Figures figures) {
            return plan.stopsMovedFrom(start).size();
        }

        @Override
        public boolean isCount() {
            return true;
        }
    }

    /** What the drivers must be told, against the plan that they hold. */
    record Changes() implements PlanMetric {
        @Override
        public String words() {
            return "changes";
        }

        @Override
        public String unit(Figures figures) {
            return "";
        }

        @Override
        public double of(JudgedPlan plan, Figures figures) {
            return plan.changes();
        }

        @Override
        public boolean isCount() {
            return true;
        }
    }
}
