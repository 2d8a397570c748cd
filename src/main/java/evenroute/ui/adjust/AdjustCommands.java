package evenroute.ui.adjust;

import evenroute.app.edit.LateOrder;
import evenroute.evaluation.internal.moves.Reloads;
import evenroute.model.Position;
import evenroute.model.internal.Keywords;
import evenroute.ui.settings.SolveViewModel;
import evenroute.ui.state.work.Selection;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import evenroute.workspace.firm.Customers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** The Edit and Adjust menus, and the menu that a stop or a route opens. */
public final class AdjustCommands {
    private final AdjustViewModels model;
    private final SharedState state;
    private final StopMover mover;
    private final Stage owner;
    private final SolveViewModel solving;
    private final ContextMenu contextMenu = new ContextMenu();
    private final List<MenuItem> contextItems;
    private Supplier<AdjustPane> pane = () -> {
        throw new IllegalStateException("No pane for adjusting is in the window.");
    };

    private Consumer<Runnable> review = Runnable::run;
    private Supplier<Customers> customers = () -> Customers.NONE;
    private Supplier<List<MenuItem>> leading = List::of;
    private Runnable startFinding = () -> {};

    AdjustCommands(AdjustViewModels model, SolveViewModel solving, Stage owner) {
        this.model = model;
        this.owner = owner;
        this.solving = solving;
        state = model.state;
        mover = model.mover();
        contextItems = items();
    }

    /** The supplier brings a pane into sight, for the commands that answer there. */
    public void showAnswersIn(Supplier<AdjustPane> pane) {
        this.pane = pane;
    }

    /** The reviewer sees a new order first, and runs the action when it is done. */
    public void reviewOrdersWith(Consumer<Runnable> reviewer) {
        review = reviewer;
    }

    /** A late order for one of these needs only the name. */
    public void knowCustomersFrom(Supplier<Customers> firm) {
        customers = firm;
    }

    /** These come first in the menu of a stop or a route. */
    public void leadMenusWith(Supplier<List<MenuItem>> items) {
        leading = items;
    }

    void findWith(Runnable start) {
        startFinding = start;
    }

    public Menu editMenu() {
        Command find = new Command("find", "Find a stop", Feather.SEARCH, "Shortcut+F", when(() -> true), () -> {
            paneInSight();
            startFinding.run();
        });
        return EditMenu.of(state.history(), model.loader, find, owner);
    }

    public Menu adjustMenu() {
        Menu menu = new Menu("_Adjust");
        CheckMenuItem fewMoves = new CheckMenuItem("Move as few stops as possible");
        fewMoves.selectedProperty().bindBidirectional(model.replanner.fewMoves());
        menu.getItems().addAll(items());
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        solveAgain().menuItem(),
                        fewMoves,
                        new Command(
                                        "discard-plan",
                                        "Discard this adjusted plan",
                                        Feather.TRASH_2,
                                        "",
                                        when(() -> mover.ownPlan().isPresent()),
                                        mover::discardOwnPlan)
                                .menuItem());
        menu.setOnShowing(event -> ChoiceMenu.fillAll(menu.getItems()));
        return menu;
    }

    /** Only what applies to the selection. A view's own ways to add a stop take the place of the late order. */
    ContextMenu contextMenu(List<MenuItem> own) {
        List<MenuItem> offered = new ArrayList<>(leading.get());
        for (MenuItem item : contextItems) {
            boolean startsGroup = offered.isEmpty() || offered.get(offered.size() - 1) instanceof SeparatorMenuItem;
            if (!own.isEmpty() && "late-order-item".equals(item.getId())) {
                offered.addAll(own);
            } else if (item instanceof SeparatorMenuItem ? !startsGroup : !item.isDisable()) {
                offered.add(item);
            }
        }
        contextMenu.hide();
        contextMenu.getItems().setAll(offered);
        ChoiceMenu.fillAll(offered);
        return contextMenu;
    }

    Command whereElse() {
        return new Command(
                "where-else",
                "Where else could this go?",
                Feather.COMPASS,
                "Shortcut+J",
                when(this::hasStop),
                this::askWhereElse);
    }

    Command lateOrder() {
        return new Command(
                "late-order",
                "Add a late order…",
                Feather.PLUS_CIRCLE,
                "Shortcut+Shift+N",
                when(() -> true),
                () -> askForOrder(Optional.empty()));
    }

    public Command solveAgain() {
        ObservableValue<Boolean> canSolve = solving.canSolve();
        ObservableValue<Boolean> enabled = Bindings.createBooleanBinding(
                () -> canSolve.getValue() && state.selection().judged().isPresent(),
                canSolve,
                state.selection().plan());
        return new Command(
                "solve-again",
                "Plan again from this plan",
                Feather.REFRESH_CW,
                "Shortcut+G",
                enabled,
                () -> solving.whenReady(model.replanner::solveAgain));
    }

    private List<MenuItem> items() {
        PinEditor pinEditor = model.pinEditor;
        ObservableValue<Boolean> stop = when(this::hasStop);
        ObservableValue<Boolean> served = when(this::hasServedStop);
        return List.of(
                whereElse().menuItem(),
                new VehicleMenu("move-to", "Move to vehicle", Feather.TRUCK, stop, mover::moves, mover::giveTo),
                new Command("earlier", "Move earlier", Feather.ARROW_LEFT, "Alt+Left", served, () -> mover.shift(-1))
                        .menuItem(),
                new Command("later", "Move later", Feather.ARROW_RIGHT, "Alt+Right", served, () -> mover.shift(1))
                        .menuItem(),
                new Command(
                                "move-up",
                                "Move to the vehicle above",
                                Feather.ARROW_UP,
                                "Alt+Up",
                                stop,
                                () -> mover.passOn(-1))
                        .menuItem(),
                new Command(
                                "move-down",
                                "Move to the vehicle below",
                                Feather.ARROW_DOWN,
                                "Alt+Down",
                                stop,
                                () -> mover.passOn(1))
                        .menuItem(),
                new VehicleMenu(
                        "swap-with",
                        "Swap this route with",
                        Feather.REPEAT,
                        when(() -> state.selection().judged().isPresent()
                                && state.selection().vehicle().getValue().isPresent()),
                        mover::moves,
                        mover::swapWith),
                worded(
                        new Command("unserve", "", Feather.MINUS_CIRCLE, "", served, mover::leaveUnserved),
                        () -> state.selection()
                                        .stop()
                                        .getValue()
                                        .filter(MoveDescriptions.of(state)::goesByCourier)
                                        .isPresent()
                                ? "Send by courier"
                                : "Take off its route"),
                new SeparatorMenuItem(),
                addReload(Reloads.Side.BEFORE, "Shortcut+L"),
                addReload(Reloads.Side.AFTER, "Shortcut+Shift+L"),
                new ReloadMenu(mover, when(() -> ReloadMenu.hasAChoice(mover))),
                new Command(
                                "remove-reload",
                                "Remove this trip's reload",
                                Feather.MINUS_SQUARE,
                                "Shortcut+Shift+K",
                                when(() -> mover.reloads()
                                        .filter(Reloads::canRemove)
                                        .isPresent()),
                                mover::removeReload)
                        .menuItem(),
                new SeparatorMenuItem(),
                worded(
                        new Command(
                                "pin",
                                "",
                                Feather.MAP_PIN,
                                "Shortcut+T",
                                when(() -> hasServedStop() || pinEditor.isPinned()),
                                pinEditor::togglePin),
                        () -> pinEditor.isPinned() ? "Unpin this stop" : "Pin to its vehicle"),
                new VehicleMenu("pin-to", "Pin to vehicle", Feather.MAP_PIN, stop, mover::moves, pinEditor::pinTo),
                worded(
                        new Command(
                                "lock",
                                "",
                                Feather.LOCK,
                                "Shortcut+U",
                                when(() ->
                                        state.selection().vehicle().getValue().isPresent()),
                                pinEditor::toggleLock),
                        () -> pinEditor.isLocked() ? "Unlock this route" : "Lock this route"),
                new Command(
                                "lock-first",
                                "Lock the route up to this stop",
                                Feather.LOCK,
                                "Shortcut+Shift+T",
                                served,
                                pinEditor::lockFirstStops)
                        .menuItem(),
                new Command(
                                "clear-pins",
                                "Clear all pins and locks",
                                Feather.UNLOCK,
                                "",
                                when(() -> !pinEditor.pins().isEmpty()),
                                pinEditor::clear)
                        .menuItem(),
                new SeparatorMenuItem(),
                lateOrder().menuItem(),
                new Command(
                                "cancel-stop",
                                "Cancel this order",
                                Feather.X_CIRCLE,
                                "",
                                when(() -> state.selection().stop().getValue().isPresent()),
                                model.replanner::cancelStop)
                        .menuItem(),
                new VehicleMenu(
                        "driver-off",
                        "A driver is off",
                        Feather.USER_X,
                        when(() -> state.selection().judged().isPresent()),
                        mover::moves,
                        vehicle -> {
                            model.otherPlaces.open().set(false);
                            model.replanner.takeOff(vehicle);
                        }));
    }

    private MenuItem addReload(Reloads.Side side, String keys) {
        return new Command(
                        "reload-" + Keywords.of(side),
                        "Reload " + Keywords.of(side) + " this stop",
                        Feather.PACKAGE,
                        keys,
                        when(() -> mover.reloads()
                                .filter(reloads -> !reloads.depots(side).isEmpty())
                                .isPresent()),
                        () -> mover.addReload(side, Optional.empty()))
                .menuItem();
    }

    /** Opens the form for one more stop, with its position filled in if there is one. */
    public void askForOrder(Optional<Position> position) {
        model.loader.whenSettled(() -> {
            String unfinished = state.unfinishedEdit().get();
            if (unfinished.isEmpty()) {
                LateOrder form = new LateOrder(state.problem().orElseThrow(), customers.get());
                new LateOrderDialog(model.replanner, form, position, () -> review.accept(this::askWhereElse))
                        .showOver(owner);
            } else {
                state.errors().show("Could not add an order yet", unfinished);
            }
        });
    }

    private AdjustPane paneInSight() {
        return pane.get();
    }

    private void askWhereElse() {
        if (hasStop()) {
            paneInSight().showPlaces();
        }
    }

    private boolean hasStop() {
        return state.selection().judged().isPresent()
                && state.selection().stop().getValue().isPresent();
    }

    private boolean hasServedStop() {
        return hasStop() && state.selection().vehicle().getValue().isPresent();
    }

    private MenuItem worded(Command command, Supplier<String> text) {
        MenuItem item = command.menuItem();
        item.textProperty().bind(Bindings.createStringBinding(text::get, inputs()));
        return item;
    }

    /** Holds while a problem is open and the condition is met. */
    private ObservableValue<Boolean> when(BooleanSupplier condition) {
        return Bindings.createBooleanBinding(() -> state.problem().isPresent() && condition.getAsBoolean(), inputs());
    }

    private ObservableValue<?>[] inputs() {
        Selection selection = state.selection();
        return new ObservableValue<?>[] {
            state.open(), state.setup(), selection.plan(), selection.vehicle(), selection.stop()
        };
    }
}
