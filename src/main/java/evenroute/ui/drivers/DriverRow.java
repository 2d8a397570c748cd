package evenroute.ui.drivers;

import evenroute.drawing.Colour;
import evenroute.format.Wording;
import java.util.List;
import java.util.OptionalDouble;

/** A line of the list of drivers: a driver, or a step of the day under one who is opened. */
sealed interface DriverRow {
    String vehicle();

    /** What a screen reader says. */
    String spoken();

    /**
     * A driver's day in two lines.
     *
     * @param fill the fullest that the vehicle gets, where 1 is its capacity; absent if that has no limit
     */
    record Driver(
            String vehicle,
            String name,
            Colour colour,
            Duty duty,
            String hours,
            String details,
            OptionalDouble fill,
            boolean isOpen)
            implements DriverRow {
        boolean hasRoute() {
            return duty == Duty.DRIVES || duty == Duty.BREAKS_A_RULE;
        }

        String percent() {
            return fill.isPresent() ? Math.round(100 * fill.getAsDouble()) + "%" : "";
        }

        @Override
        public String spoken() {
            return Wording.joined(name, hours, details, fill.isPresent() ? percent() + " full" : "");
        }
    }

    /** How a driver stands today. */
    enum Duty {
        OFF,
        IDLE,
        DRIVES,
        BREAKS_A_RULE
    }

    /**
     * A call at a stop, a break, a reload, or an end of the route.
     *
     * @param index among its route's steps
     * @param number as on the driver's sheet; empty unless it is a call
     * @param stops the ids of a call's orders
     */
    record Step(
            String vehicle,
            int index,
            String number,
            String time,
            String name,
            List<String> stops,
            boolean isBroken,
            boolean isDone)
            implements DriverRow {
        @Override
        public String spoken() {
            return Wording.joined(number, time, name, isDone ? "done" : "", isBroken ? "breaks a rule" : "");
        }
    }
}
