package evenroute.ui.week;

import evenroute.app.firm.CustomerChanges;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.ui.state.SharedFirm;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import java.util.Map;
import java.util.Optional;

/** Remembers each stop that is moved in the open day: by a drag, in its list or among the addresses. Undo moves it back. */
final class PositionFollower {
    private PositionFollower() {}

    static void start(SharedState state, SharedFirm firm) {
        state.open()
                .addListener((unused, before, after) -> before.ifPresent(was -> after.filter(now -> isEditOf(was, now))
                        .ifPresent(now -> {
                            Problem day = now.problem();
                            Map<Stop, Optional<Position>> moves = CustomerChanges.movesBetween(was.problem(), day);
                            if (!moves.isEmpty()) {
                                firm.change(
                                        "The new position is for today only",
                                        known -> known.withCustomers(all -> all.moving(moves, day.isGeographic())),
                                        () -> {});
                            }
                        })));
    }

    /** Tomorrow's orders may come in a file of the same name, so an equal source is not enough. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isEditOf(OpenProblem before, OpenProblem after) {
        return before.source() == after.source() && after.isOwnDay();
    }
}
