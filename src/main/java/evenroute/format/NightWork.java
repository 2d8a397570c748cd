package evenroute.format;

import evenroute.model.Depot;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where a shift runs past midnight, a window of 01:00-02:00 means the night that follows, not the one before. */
public final class NightWork {
    public static final int MINUTES_A_DAY = 24 * 60;

    private final List<Window> shifts;

    public NightWork(List<Depot> depots, List<VehicleType> fleet) {
        Map<String, Window> hours = new HashMap<>();
        depots.forEach(depot -> hours.put(depot.id(), depot.hours()));
        this.shifts = fleet.stream()
                .map(VehicleType::vehicle)
                .map(vehicle -> vehicle.shift().isAlways()
                        ? hours.getOrDefault(vehicle.start(), Window.ALWAYS)
                        : vehicle.shift())
                .distinct()
                .toList();
    }

    /** From one clock time to another, which is on the next day if it is the earlier. */
    public static Window between(double from, double to) {
        return new Window(from, to < from ? to + MINUTES_A_DAY : to);
    }

    /** The window a day later, if it is over before any shift starts and a shift is still running then. */
    public Window place(Window window) {
        boolean missed = shifts.stream().allMatch(shift -> window.to() < shift.from());
        double opens = (window.hasStart() ? window.from() : 0) + MINUTES_A_DAY;
        return missed && shifts.stream().anyMatch(shift -> shift.hasEnd() && opens < shift.to())
                ? new Window(window.from() + MINUTES_A_DAY, window.to() + MINUTES_A_DAY)
                : window;
    }
}
