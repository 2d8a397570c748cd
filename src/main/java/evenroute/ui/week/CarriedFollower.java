package evenroute.ui.week;

import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.ui.state.Loader;
import evenroute.ui.state.SharedFirm;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import evenroute.workspace.firm.FairShares;
import evenroute.workspace.firm.Logbook;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Keeps what the open day's drivers carry in step with the record, the period and what is balanced. */
final class CarriedFollower {
    /** All of a day that decides what is carried. Other edits, such as one of that figure itself, are left alone. */
    private record Crew(Source source, Optional<LocalDate> date, List<String> drivers) {
        static Crew of(OpenProblem open) {
            Problem day = open.problem();
            // One by one, so that undoing the step which gave like vehicles a row each does not bring it back.
            return new Crew(
                    open.source(),
                    Optional.ofNullable(day.units().date()),
                    day.vehicles().stream()
                            .map(vehicle -> vehicle.id() + "\n" + vehicle.driver())
                            .toList());
        }
    }

    private final SharedState state;
    private final Loader loader;
    private final SharedFirm firm;

    private CarriedFollower(SharedState state, Loader loader, SharedFirm firm) {
        this.state = state;
        this.loader = loader;
        this.firm = firm;
    }

    static void start(SharedState state, Loader loader, SharedFirm firm) {
        new CarriedFollower(state, loader, firm).listen();
    }

    private void listen() {
        firm.contents().addListener((unused, before, after) -> {
            if (!before.logbook().equals(after.logbook())) {
                follow(before.logbook(), balanced());
            }
        });
        state.setup().addListener((unused, before, after) -> {
            if (before.goal().balance().resource() != balanced()) {
                follow(logbook(), before.goal().balance().resource());
            }
        });
        state.open().addListener((unused, before, after) -> {
            if (!before.map(Crew::of).equals(after.map(Crew::of))) {
                follow(logbook(), balanced());
            }
        });
    }

    /** What came from the earlier logbook goes, even if nothing takes its place. */
    private void follow(Logbook earlier, Resource balancedEarlier) {
        loader.whenSettled(() -> state.problem().ifPresent(day -> {
            Problem bare = FairShares.carryingNothing(day);
            boolean cameFromRecord =
                    !FairShares.carrying(bare, earlier, balancedEarlier).equals(bare);
            Problem wanted = FairShares.carrying(cameFromRecord ? bare : day, logbook(), balanced());
            if (!wanted.fleet().equals(day.fleet())) {
                loader.edit(
                        "count the earlier days",
                        now -> now.withProblem(now.problem().withFleet(wanted.fleet())),
                        () -> {});
            }
        }));
    }

    private Logbook logbook() {
        return firm.contents().getValue().logbook();
    }

    private Resource balanced() {
        return state.goal().balance().resource();
    }
}
