package evenroute.evaluation.internal;

import evenroute.evaluation.Activity;
import evenroute.evaluation.Visit;
import evenroute.model.Place;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An activity as the judge has worked it out.
 *
 * @param heldUp on a day under way, the time that the vehicle has stood before it drove on to here
 */
public record TimedActivity(
        Type type,
        Optional<Place> place,
        Optional<Stop> stop,
        double driving,
        double arrival,
        double start,
        double end,
        List<Double> unloaded,
        List<Double> loaded,
        List<Double> onBoard,
        double leg,
        double distance,
        boolean isDone,
        List<String> fetched,
        double heldUp)
        implements Activity {

    /** One that is still to come. */
    public TimedActivity(
            Type type,
            Optional<Place> place,
            Optional<Stop> stop,
            double driving,
            double arrival,
            double start,
            double end,
            List<Double> unloaded,
            List<Double> loaded,
            List<Double> onBoard,
            double leg,
            double distance) {
        this(
                type, place, stop, driving, arrival, start, end, unloaded, loaded, onBoard, leg, distance, false,
                List.of(), 0);
    }

    @Override
    public double waiting() {
        return heldUp + (start - arrival);
    }

    /** For a route that a program has made of visits alone. Of its depots only the ids are known. */
    public static List<Activity> ofVisits(
            Vehicle vehicle, List<Visit> visits, double departure, double finish, double distance, List<Double> load) {
        List<Double> none = Collections.nCopies(load.size(), 0.0);
        List<Activity> activities = new ArrayList<>();
        Optional<Place> home = Optional.of(Place.withoutPosition(vehicle.start()));
        activities.add(new TimedActivity(
                Type.START, home, Optional.empty(), 0, departure, departure, departure, none, load, load, 0, 0));
        for (Visit visit : visits) {
            Stop stop = visit.stop();
            activities.add(new TimedActivity(
                    Type.STOP,
                    Optional.of(stop.place()),
                    Optional.of(stop),
                    visit.arrival() - activities.get(activities.size() - 1).end(),
                    visit.arrival(),
                    visit.start(),
                    visit.departure(),
                    IntStream.range(0, load.size()).mapToObj(stop::demand).toList(),
                    none,
                    visit.onBoard(),
                    visit.leg(),
                    visit.distance()));
        }
        Activity last = activities.get(activities.size() - 1);
        Optional<Place> end = Optional.ofNullable(vehicle.end()).map(Place::withoutPosition);
        if (end.isPresent()) {
            activities.add(new TimedActivity(
                    Type.END,
                    end,
                    Optional.empty(),
                    finish - last.end(),
                    finish,
                    finish,
                    finish,
                    none,
                    none,
                    none,
                    distance - last.distance(),
                    distance));
        }
        return activities;
    }
}
