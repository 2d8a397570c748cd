package evenroute.drawing;

import evenroute.evaluation.JudgedRoute;
import java.util.Optional;

/** How a plan is coloured, and the vehicle and the stop that stand out, if any. */
public record PlanStyle(Palette palette, RouteColours colours, Optional<String> vehicle, Optional<String> stop) {
    public boolean highlights(JudgedRoute route) {
        return vehicle.filter(route.vehicle().id()::equals).isPresent();
    }

    /** Other routes fade while one stands out. */
    public Colour colourOf(JudgedRoute route) {
        Colour colour = colours.of(route.vehicle().id(), palette);
        return vehicle.isEmpty() || highlights(route) ? colour : colour.faded(0.28);
    }
}
