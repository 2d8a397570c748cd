package evenroute.workspace.firm;

import evenroute.evaluation.JudgedRoute;
import evenroute.model.Resource;
import java.util.Optional;

/** What is recorded of a driver's day. Times are in minutes, and distances in km. */
public enum DayFigure {
    DURATION("Hours on duty"),
    WORK("Work"),
    DISTANCE("Distance"),
    STOPS("Stops"),
    COST("Cost");

    private final String title;

    DayFigure(String title) {
        this.title = title;
    }

    /** What a resource is, or is a share of. Loads and waiting are not recorded. */
    public static Optional<DayFigure> behind(Resource resource) {
        return switch (resource) {
            case DURATION, SHIFT_SHARE -> Optional.of(DURATION);
            case WORK, WORK_SHARE -> Optional.of(WORK);
            case DISTANCE -> Optional.of(DISTANCE);
            case STOPS -> Optional.of(STOPS);
            case LOAD, LOAD_SHARE, WAITING -> Optional.empty();
        };
    }

    public String title() {
        return title;
    }

    public boolean isTime() {
        return this == DURATION || this == WORK;
    }

    double of(JudgedRoute route) {
        return switch (this) {
            case DURATION -> route.duration();
            case WORK -> route.work();
            case DISTANCE -> route.distance();
            case STOPS -> route.stops().size();
            case COST -> route.cost();
        };
    }
}
