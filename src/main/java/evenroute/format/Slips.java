package evenroute.format;

import evenroute.evaluation.internal.Figures;
import evenroute.model.Break;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import java.util.Optional;

/** What a problem may hold, but no dispatcher means. Every reader of what people write refuses it in these words. */
public final class Slips {
    public static final String FEE_WITHOUT_COSTS = "A fee is weighed against what the vehicles cost, and none of them"
            + " has a cost. Give them a cost per km, per hour or per vehicle, or remove the fees.";

    private Slips() {}

    /** What is wrong, if a break could never be due because it lies outside the vehicle's shift. */
    public static Optional<String> breakOutsideShift(Vehicle vehicle, Units units) {
        Window shift = vehicle.shift();
        Figures figures = new Figures(units);
        return vehicle.breaks().stream()
                .filter(Break.Within.class::isInstance)
                .map(rest -> ((Break.Within) rest).start())
                .filter(start -> start.to() < shift.from() || start.from() >= shift.to())
                .findFirst()
                .map(start -> "The break that starts at " + figures.window(start) + " lies outside the shift, "
                        + figures.window(shift) + ". Move it into the shift, or remove it.");
    }
}
