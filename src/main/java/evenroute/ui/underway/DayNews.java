package evenroute.ui.underway;

import evenroute.app.underway.DayUnderWay;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.DayProgress;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.VehicleProgress;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.Selection;
import evenroute.ui.state.work.SharedState;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** Takes in what happens on a day under way. Each piece of news is one step to undo, and then the drivers' plan is on show. */
public final class DayNews {
    private final SharedState state;
    private final Loader loader;

    public DayNews(SharedState state, Loader loader) {
        this.state = state;
        this.loader = loader;
    }

    public boolean isUnderWay() {
        return progress().isPresent();
    }

    public boolean isOutOfAction(String vehicle) {
        return progress().flatMap(day -> day.of(vehicle).outOfAction()).isPresent();
    }

    Optional<DayProgress> progress() {
        return state.problem().flatMap(Problem::progress);
    }

    void setTime(double now) {
        String time = state.figures().time(now);
        enter("set the time to " + time, "It is " + time, day -> DayUnderWay.setTime(day, now));
    }

    /** Like the next two, for the selected stop. */
    void doneUpToHere() {
        selectedStop()
                .ifPresent(stop -> enter(
                        "mark the route as done up to " + nameOf(stop),
                        "Done up to " + nameOf(stop),
                        day -> DayUnderWay.doneUpTo(day, stop.id())));
    }

    /** With no time to try again from, it is given up. */
    void failed(OptionalDouble again) {
        String outcome =
                again.isPresent() ? "to be tried again from " + state.figures().time(again.getAsDouble()) : "given up";
        selectedStop()
                .ifPresent(stop -> enter(
                        "mark " + nameOf(stop) + " as failed",
                        "Failed at " + nameOf(stop) + ", " + outcome,
                        day -> DayUnderWay.failed(day, stop.id(), again)));
    }

    public void cancel() {
        selectedStop()
                .ifPresent(stop -> enter(
                        "cancel order " + stop.id(),
                        "Cancelled order " + stop.id(),
                        day -> DayUnderWay.cancel(day, stop.id())));
    }

    void late(String vehicle, double minutes) {
        String delay = state.figures().duration(minutes) + " late";
        enter(
                "mark " + nameOf(vehicle) + " as " + delay,
                nameOf(vehicle) + " is " + delay,
                day -> DayUnderWay.late(day, vehicle, minutes));
    }

    public void outOfAction(String vehicle, VehicleProgress.Goods goods) {
        enter(
                "mark " + nameOf(vehicle) + " as out of action",
                nameOf(vehicle) + " is out of action, and the goods are to be "
                        + (goods == VehicleProgress.Goods.FETCH ? "fetched" : "replaced"),
                day -> DayUnderWay.outOfAction(day, vehicle, goods));
    }

    public void backInAction(String vehicle) {
        enter(
                "put " + nameOf(vehicle) + " back in action",
                nameOf(vehicle) + " is back in action",
                day -> DayUnderWay.backInAction(day, vehicle));
    }

    /** As if no plan had been sent out. */
    void takeBack() {
        enter("take the plan back", "The day has not started", Problem::withoutProgress);
    }

    /** The selected stop or route stays so. */
    void showHeld() {
        Selection selection = state.selection();
        Optional<String> stop = selection.stop().getValue();
        Optional<String> vehicle = selection.vehicle().getValue();
        state.held().ifPresent(held -> {
            selection.pick(held);
            stop.ifPresentOrElse(
                    selection::pickStop,
                    () -> selection.pickRoute(vehicle.filter(id -> selection.routes().stream()
                            .anyMatch(route -> route.vehicle().id().equals(id)))));
        });
    }

    String nameOf(String vehicle) {
        return state.open()
                .getValue()
                .flatMap(open -> open.judge().vehicle(vehicle))
                .map(Figures::nameOf)
                .orElse(vehicle);
    }

    Optional<Stop> selectedStop() {
        return state.selection()
                .stop()
                .getValue()
                .flatMap(id ->
                        state.open().getValue().flatMap(open -> open.judge().stop(id)));
    }

    private static String nameOf(Stop stop) {
        return Wording.nameOf(stop.place());
    }

    private void enter(String step, String report, UnaryOperator<Problem> news) {
        loader.edit(step, day -> day.withProblem(news.apply(day.problem())), () -> {
            showHeld();
            state.status().set(report);
        });
    }
}
