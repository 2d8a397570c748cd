package evenroute.ui.state.work;

import evenroute.drawing.RouteColours;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Roster;
import evenroute.model.Plan;
import evenroute.model.Route;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The one selected plan, route and stop, which every view shows. */
public final class Selection {
    private static final int MOST_REMEMBERED = 500;

    private final ObjectProperty<Optional<ShownPlan>> plan = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<String>> vehicle = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<String>> stop = new SimpleObjectProperty<>(Optional.empty());
    private RouteColours ofFleet = RouteColours.NONE;
    private RouteColours colours = ofFleet;

    /** Colours pass from plan to plan, so a plan that is come back to by another way would otherwise look new. */
    private final Map<Plan, RouteColours> coloursSeen = new LinkedHashMap<>();

    /** Chooses from each newer front, until the user picks a plan. */
    private Optional<Function<Front, JudgedPlan>> rule = Optional.empty();

    Selection() {}

    public ObservableValue<Optional<ShownPlan>> plan() {
        return plan;
    }

    /** The id of the vehicle whose route is selected. */
    public ObservableValue<Optional<String>> vehicle() {
        return vehicle;
    }

    /** The id of the selected stop. */
    public ObservableValue<Optional<String>> stop() {
        return stop;
    }

    public Optional<JudgedPlan> judged() {
        return plan.get().map(ShownPlan::judged);
    }

    public List<JudgedRoute> routes() {
        return judged().map(JudgedPlan::routes).orElse(List.of());
    }

    /** The user's own choice, which stays selected whatever a run finds later. */
    public void pick(ShownPlan picked) {
        rule = Optional.empty();
        show(Optional.of(picked));
    }

    public void pickRoute(Optional<String> picked) {
        stop.set(Optional.empty());
        vehicle.set(picked);
    }

    /** Selects the stop's route too. */
    public void pickStop(String id) {
        vehicle.set(judged().flatMap(shown -> vehicleServing(id, shown.plan())));
        stop.set(Optional.of(id));
    }

    /** Picks a plan with the colours that it had before. */
    public void pickAgain(ShownPlan picked, RouteColours earlier) {
        clear();
        colours = ofFleet.over(earlier);
        pick(picked);
    }

    public RouteColours colours() {
        return colours;
    }

    void follow(Function<Front, JudgedPlan> newRule, Front front) {
        rule = Optional.of(newRule);
        frontChanged(front);
    }

    void frontChanged(Front front) {
        rule.ifPresent(
                choose -> show(front.isEmpty() ? Optional.empty() : Optional.of(ShownPlan.found(choose.apply(front)))));
    }

    /** Clears the selection, for a problem with this fleet. */
    void begin(Roster roster) {
        ofFleet = RouteColours.of(roster);
        clear();
    }

    public void clear() {
        rule = Optional.empty();
        pickRoute(Optional.empty());
        show(Optional.empty());
        colours = ofFleet;
        coloursSeen.clear();
    }

    private void show(Optional<ShownPlan> shown) {
        if (shown.equals(plan.get())) {
            return;
        }
        Optional<String> carried = Optional.empty();
        if (shown.isPresent()) {
            Plan next = shown.get().judged().plan();
            carried = stop.get().isPresent()
                    ? vehicleServing(stop.get().get(), next)
                    : vehicle.get().map(id -> colours.successorsIn(next).get(id));
            colours = coloursSeen.computeIfAbsent(next, colours::passedTo);
            if (coloursSeen.size() > MOST_REMEMBERED) {
                coloursSeen.remove(coloursSeen.keySet().iterator().next());
            }
        }
        plan.set(shown);
        vehicle.set(carried);
    }

    private static Optional<String> vehicleServing(String stop, Plan plan) {
        return plan.routes().stream()
                .filter(route -> route.stops().contains(stop))
                .map(Route::vehicle)
                .findFirst();
    }
}
