package evenroute.ui.underway;

import evenroute.app.underway.Briefing;
import evenroute.evaluation.JudgedPlan;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** The Day menu, the bar over a day under way, and the news in the menu of a stop or a route. */
public final class UnderWayCommands {
    private final SharedState state;
    private final DayNews news;
    private final Sending sending;
    private final NewsCommands exceptions;
    private final BriefingOutput output;
    private final Stage owner;
    private final Command sendOut;
    private final UnderWayBar bar;
    private final List<MenuItem> contextItems;

    /** The predicate has the last word on a plan that is about to go out. */
    public UnderWayCommands(
            Loader loader, BriefingOutput output, Command planAgain, Predicate<JudgedPlan> mayGo, Stage owner) {
        this.output = output;
        this.owner = owner;
        state = output.state();
        news = new DayNews(state, loader);
        sending = new Sending(state, loader, news);
        exceptions = new NewsCommands(state, news, owner);
        sendOut = new Command(
                "send-out",
                "Send this plan out",
                Feather.SEND,
                "Shortcut+Enter",
                when(() -> !state.selection().routes().isEmpty()),
                () -> sending.sendOut(mayGo, briefing -> Platform.runLater(() -> showSent(briefing))));
        bar = new UnderWayBar(
                state,
                news,
                List.of(
                        showHeld(),
                        new Command(
                                "plan-again",
                                "Plan again",
                                planAgain.icon(),
                                planAgain.keys(),
                                planAgain.enabled(),
                                planAgain.action()),
                        whatChanges(),
                        sendOut));
        contextItems = Stream.concat(exceptions.ofStop().stream(), exceptions.ofDriver().stream())
                .map(Command::menuItem)
                .toList();
    }

    public Node bar() {
        return bar;
    }

    public Command sendOut() {
        return sendOut;
    }

    public List<List<Command>> menu() {
        return List.of(
                List.of(
                        sendOut,
                        new Command(
                                "set-time",
                                "Set the time",
                                Feather.CLOCK,
                                "F4",
                                when(news::isUnderWay),
                                bar::askForTime)),
                Stream.concat(exceptions.ofStop().stream(), Stream.of(exceptions.cancel()))
                        .toList(),
                exceptions.ofDriver(),
                List.of(
                        showHeld(),
                        whatChanges(),
                        new Command(
                                "last-sent",
                                "Changes last sent out…",
                                Feather.MESSAGE_SQUARE,
                                "",
                                when(() -> sending.lastSent().isPresent()),
                                () -> sending.lastSent().ifPresent(this::showSent))),
                List.of(new Command(
                        "take-back",
                        "Take the plan back",
                        Feather.REWIND,
                        "",
                        when(news::isUnderWay),
                        news::takeBack)));
    }

    /** Those that apply to the selection, with a line after them. */
    public List<MenuItem> contextItems() {
        List<MenuItem> offered =
                contextItems.stream().filter(item -> !item.isDisable()).toList();
        return offered.isEmpty()
                ? offered
                : Stream.concat(offered.stream(), Stream.of(new SeparatorMenuItem()))
                        .toList();
    }

    private Command showHeld() {
        return new Command(
                "show-held",
                "The drivers' plan",
                Feather.USERS,
                "F3",
                when(() -> state.held().isPresent()
                        && !state.held().equals(state.selection().plan().getValue())),
                news::showHeld);
    }

    private Command whatChanges() {
        return new Command(
                "what-changes",
                "What changes…",
                Feather.LIST,
                "Shortcut+Shift+C",
                when(() ->
                        state.held().isPresent() && state.selection().judged().isPresent()),
                () -> show("If this plan is sent out", sending.preview()));
    }

    private void showSent(Briefing briefing) {
        news.showHeld();
        show("The plan is sent out. Tell each of these.", briefing);
    }

    private void show(String heading, Briefing briefing) {
        if (briefing.notes().isEmpty()) {
            state.status().set("No driver's route changes, and no customer's time has moved");
        } else {
            new BriefingDialog(heading, briefing, output).showOver(owner);
        }
    }

    private ObservableValue<Boolean> when(BooleanSupplier condition) {
        return Bindings.createBooleanBinding(
                condition::getAsBoolean, state.open(), state.selection().plan(), sending.changed());
    }
}
