package evenroute.ui.underway;

import evenroute.format.Wording;
import evenroute.model.VehicleProgress;
import evenroute.ui.state.work.Selection;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** The exceptions that a dispatcher enters, each for the selected stop or its driver. */
final class NewsCommands {
    /** A failed call is offered another try so many minutes from now. */
    private static final double USUAL_WAIT = 60;

    private final SharedState state;
    private final DayNews news;
    private final Stage owner;

    NewsCommands(SharedState state, DayNews news, Stage owner) {
        this.state = state;
        this.news = news;
        this.owner = owner;
    }

    List<Command> ofStop() {
        ObservableValue<Boolean> onRoute =
                when(() -> vehicle().isPresent() && news.selectedStop().isPresent());
        return List.of(
                new Command("done-up-to", "Done up to here", Feather.CHECK, "F5", onRoute, news::doneUpToHere),
                new Command("failed-again", "Failed, try again…", Feather.ROTATE_CW, "F6", onRoute, this::askWhenAgain),
                new Command(
                        "failed",
                        "Failed, give up",
                        Feather.SLASH,
                        "Shift+F6",
                        onRoute,
                        () -> news.failed(OptionalDouble.empty())));
    }

    List<Command> ofDriver() {
        ObservableValue<Boolean> drives =
                when(() -> vehicle().filter(id -> !news.isOutOfAction(id)).isPresent());
        return List.of(
                new Command(
                        "late-by",
                        "Late by…",
                        Feather.WATCH,
                        "F7",
                        drives,
                        () -> vehicle().ifPresent(this::askHowLate)),
                new Command(
                        "out-fetch",
                        "Out of action, fetch the goods",
                        Feather.ALERT_TRIANGLE,
                        "F8",
                        canStrand(VehicleProgress.Goods.FETCH),
                        () -> outOfAction(VehicleProgress.Goods.FETCH)),
                new Command(
                        "out-replace",
                        "Out of action, replace the goods",
                        Feather.ALERT_TRIANGLE,
                        "Shift+F8",
                        canStrand(VehicleProgress.Goods.REPLACE),
                        () -> outOfAction(VehicleProgress.Goods.REPLACE)),
                new Command(
                        "back-in-action",
                        "Back in action",
                        Feather.TRUCK,
                        "",
                        when(() -> vehicle().filter(news::isOutOfAction).isPresent()),
                        () -> vehicle().ifPresent(news::backInAction)));
    }

    Command cancel() {
        return new Command(
                "cancel-order",
                "Cancel this order",
                Feather.X_CIRCLE,
                "F9",
                when(() -> news.selectedStop().isPresent()),
                news::cancel);
    }

    /** For a vehicle that is out of action already, only the other way with its goods is on offer. */
    private ObservableValue<Boolean> canStrand(VehicleProgress.Goods goods) {
        return when(() -> vehicle()
                .filter(id ->
                        !news.progress().orElseThrow().of(id).outOfAction().equals(Optional.of(goods)))
                .isPresent());
    }

    private void outOfAction(VehicleProgress.Goods goods) {
        vehicle().ifPresent(id -> news.outOfAction(id, goods));
    }

    private void askHowLate(String vehicle) {
        new NumberPrompt(
                        "Late",
                        "How many minutes later than shown is " + news.nameOf(vehicle) + "?",
                        "",
                        new TypedTimes(state.figures())::delay,
                        minutes -> news.late(vehicle, minutes))
                .showOver(owner);
    }

    private void askWhenAgain() {
        TypedTimes times = new TypedTimes(state.figures());
        new NumberPrompt(
                        "Failed",
                        "From when can "
                                + Wording.nameOf(
                                        news.selectedStop().orElseThrow().place()) + " be tried again?",
                        times.written(news.progress().orElseThrow().now() + USUAL_WAIT),
                        times::time,
                        again -> news.failed(OptionalDouble.of(again)))
                .showOver(owner);
    }

    private Optional<String> vehicle() {
        return state.selection().vehicle().getValue();
    }

    private ObservableValue<Boolean> when(BooleanSupplier condition) {
        Selection selection = state.selection();
        return Bindings.createBooleanBinding(
                () -> news.isUnderWay() && condition.getAsBoolean(),
                state.open(),
                selection.vehicle(),
                selection.stop());
    }
}
