package evenroute.ui.compare;

import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import evenroute.ui.widgets.Command;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;

/** The shortlist and the baselines, as menu items and buttons. */
public final class CompareCommands {
    private final SharedState state;
    private final Shortlist shortlist;
    private final BaselinesViewModel baselines;
    private final Window owner;
    private final ObservableValue<Boolean> isListed;
    private final Command toggle;

    public CompareCommands(SharedState state, Shortlist shortlist, BaselinesViewModel baselines, Window owner) {
        this.state = state;
        this.shortlist = shortlist;
        this.baselines = baselines;
        this.owner = owner;
        isListed = Bindings.createBooleanBinding(
                () -> shortlist.nameOfSelected().isPresent(),
                state.selection().plan(),
                state.picked().shortlist());
        toggle = new Command(
                "shortlist",
                "Shortlist this plan, or take it off",
                Feather.BOOKMARK,
                "Shortcut+B",
                state.selection().plan().map(Optional::isPresent),
                this::toggle);
    }

    /** For the Plan menu. */
    public List<Command> all() {
        return List.of(
                toggle,
                new Command(
                        "rename-plan",
                        "Rename on the shortlist…",
                        Feather.EDIT_2,
                        "",
                        isListed,
                        () -> shortlist.nameOfSelected().ifPresent(this::rename)),
                loadBaseline(),
                new Command(
                        "remove-baseline",
                        "Remove this baseline",
                        Feather.TRASH_2,
                        "",
                        baselines.isOneSelected(),
                        baselines::removeSelected));
    }

    /** Lit while the selected plan is on the shortlist. */
    public Button shortlistButton() {
        Button button = toggle.iconButton();
        isListed.addListener(
                (unused, before, listed) -> button.pseudoClassStateChanged(PseudoClass.getPseudoClass("lit"), listed));
        return button;
    }

    Command loadBaseline() {
        return new Command(
                "load-baseline",
                "Load today's schedule…",
                Feather.CALENDAR,
                "",
                state.open().map(Optional::isPresent),
                baselines::chooseAndLoad);
    }

    void rename(String present) {
        NameDialog.ask(
                owner,
                "Rename",
                present,
                name -> shortlist.objectionTo(name, present),
                name -> shortlist.rename(present, name));
    }

    private void toggle() {
        shortlist
                .nameOfSelected()
                .ifPresentOrElse(
                        shortlist::remove,
                        () -> state.selection().plan().getValue().ifPresent(this::add));
    }

    /** The plan is the one that was selected when the user asked, whatever a run finds meanwhile. */
    private void add(ShownPlan plan) {
        NameDialog.ask(
                owner,
                "Add",
                shortlist.suggestedName(plan),
                name -> shortlist.objectionTo(name, ""),
                name -> shortlist.add(name, plan.judged().plan()));
    }
}
