package evenroute.workspace.firm;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/**
 * What one driver did on one day. Someone who was off has none; someone who had no route has one with no figures.
 *
 * @param driver a name, or else the vehicle's id
 * @param available the minutes that they could have worked; infinite with no shift
 * @param own false for a hired vehicle, which fairness leaves out
 */
public record DriverDay(String driver, String vehicle, double available, boolean own, Map<DayFigure, Double> figures) {
    public DriverDay {
        Map<DayFigure, Double> kept = new EnumMap<>(DayFigure.class);
        // To the hundredth, as the file shows them.
        figures.forEach((figure, amount) -> kept.put(figure, Math.rint(100 * amount) / 100));
        kept.values().removeIf(amount -> amount == 0);
        figures = Collections.unmodifiableMap(kept);
    }

    public double get(DayFigure figure) {
        return figures.getOrDefault(figure, 0.0);
    }

    public boolean isIdle() {
        return figures.isEmpty();
    }

    public boolean isOf(String name) {
        return DriverNames.keyOf(driver).equals(DriverNames.keyOf(name));
    }

    public DriverDay with(DayFigure figure, double amount) {
        Map<DayFigure, Double> changed = new HashMap<>(figures);
        changed.put(figure, amount);
        return new DriverDay(driver, vehicle, available, own, changed);
    }

    public DriverDay availableFor(double minutes) {
        return new DriverDay(driver, vehicle, minutes, own, figures);
    }
}
