package evenroute.ui.address;

import evenroute.app.roads.AddressMemory;
import evenroute.app.roads.Geocoding;
import evenroute.ui.state.Loader;
import evenroute.ui.state.MapCamera;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import java.util.List;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** The ways into the dialog of addresses, and the keeping of what is confirmed for other days. */
public final class AddressCheck {
    private final SharedState state;
    private final Loader loader;
    private final MapCamera camera;

    public AddressCheck(SharedState state, Loader loader) {
        this.state = state;
        this.loader = loader;
        camera = new MapCamera(state);
        // Whatever confirms a match or takes it back changes the problem: the dialog, a drag on the map, Undo.
        state.open()
                .addListener(
                        (unused, before, after) -> before.ifPresent(was -> after.ifPresent(now -> remember(was, now))));
    }

    public Command command(Stage owner) {
        return new Command(
                "addresses",
                "Check the addresses…",
                Feather.CHECK_SQUARE,
                "",
                state.open()
                        .map(open -> open.filter(
                                        day -> !Geocoding.of(day.problem()).isEmpty())
                                .isPresent()),
                () -> loader.whenSettled(() -> show(owner, () -> {})));
    }

    /** For a day that has just been imported. The action waits for the dialog, if one is needed. */
    public void offer(Stage owner, Runnable then) {
        List<Geocoding.Entry> entries = entries();
        if (!entries.isEmpty()) {
            state.status().set(Geocoding.summary(entries));
        }
        if (entries.stream().allMatch(entry -> entry.match().isSettled())) {
            then.run();
        } else {
            show(owner, then);
        }
    }

    /** For a stop that has just been added. The action waits for the dialog, if its address is in doubt. */
    public void offerForSelectedStop(Stage owner, Runnable then) {
        if (AddressesViewModel.selectedStopInDoubt(state, entries()).isPresent()) {
            show(owner, then);
        } else {
            then.run();
        }
    }

    private List<Geocoding.Entry> entries() {
        return state.problem().map(Geocoding::of).orElse(List.of());
    }

    private void show(Stage owner, Runnable then) {
        String unfinished = state.unfinishedEdit().get();
        if (!unfinished.isEmpty()) {
            state.errors().show("Could not check the addresses yet", unfinished);
            return;
        }
        state.problem()
                .filter(problem -> !Geocoding.of(problem).isEmpty())
                .ifPresent(problem -> new AddressesDialog(
                                state, new AddressesViewModel(state, loader, problem), camera, then)
                        .showOver(owner));
    }

    /** Another file may have the same customers, but opening it confirms nothing and takes nothing back. */
    private void remember(OpenProblem before, OpenProblem after) {
        AddressMemory.Changes changes = AddressMemory.Changes.between(before.problem(), after.problem());
        if (before.source().equals(after.source()) && !changes.matches().isEmpty()) {
            loader.inTurn(
                    "Keeping the addresses…",
                    () -> {
                        state.roadMaps().confirmedAddresses().keep(changes);
                        return changes;
                    },
                    unused -> {},
                    state.errors().about("Could not keep the confirmed addresses for other days"));
        }
    }
}
