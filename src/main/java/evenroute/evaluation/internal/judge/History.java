package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.TimedActivity;
import evenroute.evaluation.internal.timetable.Duty;
import evenroute.model.Break;
import evenroute.model.Place;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleProgress;
import evenroute.model.internal.Whereabouts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a vehicle that has left has done, and how it stands for the rest of the day. The judge and the engine both go on from here. */
public final class History {
    /** From its start to its last call or break. */
    public final List<Activity> done;

    /** Those, and any break that is overdue, which is taken at once. */
    public final List<Activity> settled;

    /** The place of its last call, or its depot. */
    public final Place stand;

    /** Whether that is a stop, so that another there needs no setup. */
    public final boolean standsAtAStop;

    public final Optional<VehicleProgress.Heading> heading;

    /** When it goes on. */
    public final double free;

    /** As of then. */
    public final Duty duty;

    /** The start or the reload with which its present trip began. */
    public final Activity loading;

    /** The part of its load that is shipments, which stay on board through a reload. */
    public final List<Double> shipments;

    /** When it came back to its depot, if it has. */
    public final OptionalDouble back;

    /** The driving between what is done and the time that it goes on. */
    final double driving;

    /** The rules on breaks that are broken by what is done, and those whose break is overdue. */
    final List<Break> brokenBreaks;

    final List<Break> overdueBreaks;

    History(
            Vehicle vehicle,
            VehicleProgress progress,
            List<Activity> done,
            Place stand,
            Optional<VehicleProgress.Heading> heading,
            double driving,
            double freeAt,
            Duty duty,
            List<Double> shipments) {
        this.done = List.copyOf(done);
        this.stand = stand;
        this.heading = heading;
        this.driving = driving;
        this.duty = duty;
        this.shipments = shipments;
        back = vehicle.end() == null ? OptionalDouble.empty() : progress.back();
        Activity.Type lastCall =
                lastOf(activity -> activity.place().isPresent()).type();
        standsAtAStop = lastCall == Activity.Type.STOP || lastCall == Activity.Type.FAILED;
        loading = lastOf(activity -> activity.type() == Activity.Type.START || activity.type() == Activity.Type.RELOAD);
        Activity last = lastOf(activity -> true);
        brokenBreaks = Stream.concat(duty.broken().stream(), duty.overdueAt(back.orElse(last.end())).stream())
                .distinct()
                .toList();
        duty.spend(freeAt - last.end(), driving);
        overdueBreaks = duty.overdueAt(freeAt);

        List<Activity> all = new ArrayList<>(done);
        List<Double> nothing = Collections.nCopies(shipments.size(), 0.0);
        double time = freeAt;
        for (List<Break> overdue = overdueBreaks; !overdue.isEmpty(); overdue = duty.overdueAt(time)) {
            double minutes = overdue.stream().mapToDouble(Break::minutes).max().orElseThrow();
            boolean isFirst = all.size() == done.size();
            all.add(new TimedActivity(
                    Activity.Type.BREAK,
                    Optional.empty(),
                    Optional.empty(),
                    isFirst ? driving : 0,
                    time,
                    time,
                    time + minutes,
                    nothing,
                    nothing,
                    last.onBoard(),
                    0,
                    last.distance(),
                    false,
                    List.of(),
                    isFirst ? Math.max(0, freeAt - last.end() - driving) : 0));
            duty.rest(time, minutes);
            time += minutes;
        }
        settled = List.copyOf(all);
        free = time;
    }

    private Activity lastOf(Predicate<Activity> test) {
        return done.stream().filter(test).reduce((earlier, later) -> later).orElseThrow();
    }

    public double departure() {
        return done.get(0).end();
    }

    /** The last of what is settled, which has the load and the distance so far. */
    public Activity last() {
        return settled.get(settled.size() - 1);
    }

    /** The driving since that activity. */
    public double drivingSince() {
        return settled.size() > done.size() ? 0 : driving;
    }

    /** The time since that activity, and until it goes on, for which it stands still. */
    public double heldUp() {
        return Math.max(0, free - last().end() - drivingSince());
    }

    /** What is left of a drive from where it stands. */
    public double driveTo(String place, double whole) {
        return Math.max(
                0,
                whole
                        - heading.filter(to -> to.place().equals(place))
                                .map(VehicleProgress.Heading::minutes)
                                .orElse(0.0));
    }

    /** Whether it can serve the stop without calling at a depot first. */
    public boolean hasAtHand(Stop stop, Whereabouts goods) {
        return !goods.isAtDepot(stop)
                || (!goods.hasGoods(stop)
                        && !Precision.exceeds(stop.ready(), loading.start())
                        && (stop.depot().isEmpty()
                                || stop.depot()
                                        .equals(loading.place().orElseThrow().id())));
    }
}
