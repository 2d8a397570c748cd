package evenroute.ui.adjust;

import evenroute.evaluation.internal.moves.Reloads;
import evenroute.model.internal.Keywords;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.feather.Feather;

/** A menu of the depots where the vehicle may reload, before the selected stop and after it. */
final class ReloadMenu extends ChoiceMenu {
    private final StopMover mover;

    ReloadMenu(StopMover mover, ObservableValue<Boolean> enabled) {
        super("reload-at", "Reload at depot", Feather.HOME, enabled);
        this.mover = mover;
    }

    static boolean hasAChoice(StopMover mover) {
        return Stream.of(Reloads.Side.values())
                .anyMatch(side -> depots(mover, side).size() > 1);
    }

    private static List<String> depots(StopMover mover, Reloads.Side side) {
        return mover.reloads().map(reloads -> reloads.depots(side)).orElse(List.of());
    }

    @Override
    List<MenuItem> choices() {
        return Stream.of(Reloads.Side.values())
                .flatMap(side -> depots(mover, side).stream()
                        .map(depot -> choice(
                                depot + ", " + Keywords.of(side) + " this stop",
                                () -> mover.addReload(side, Optional.of(depot)))))
                .toList();
    }
}
