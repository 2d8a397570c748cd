package evenroute.ui.adjust;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Roster;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.evaluation.internal.moves.Move;
import evenroute.evaluation.internal.moves.Moves;
import evenroute.evaluation.internal.moves.Reloads;
import evenroute.format.Wording;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.internal.Keywords;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import evenroute.workspace.NamedPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Moves stops in the selected plan. The first change makes a copy that is the dispatcher's own, and later ones change
 * that copy.
 */
public final class StopMover {
    private final SharedState state;
    private final Loader loader;
    private Optional<Moves> known = Optional.empty();

    StopMover(SharedState state, Loader loader) {
        this.state = state;
        this.loader = loader;
    }

    /** Those of the selected plan. */
    public Optional<Moves> moves() {
        Optional<JudgedPlan> plan = state.selection().judged();
        Objective minimised = state.goal().minimised();
        if (plan.isEmpty()
                || known.filter(moves -> isSame(moves.plan(), plan.get()) && moves.minimised() == minimised)
                        .isEmpty()) {
            known = plan.map(
                    judged -> new Moves(state.open().getValue().orElseThrow().judge(), judged, minimised));
        }
        return known;
    }

    /** The drivers as every view lists them, with their routes in the selected plan. */
    public List<Roster.Line> roster() {
        return state.open()
                .getValue()
                .map(OpenProblem::roster)
                .map(roster -> moves().map(moves -> roster.lines(moves.plan().routes(), moves.idleVehicles()))
                        .orElseGet(roster::lines))
                .orElse(List.of());
    }

    /** Where the selected stop is. */
    Optional<Move> selectedPlace() {
        return state.selection().stop().getValue().flatMap(stop -> moves().map(moves -> moves.placeOf(stop)));
    }

    void make(Move move) {
        make(moves -> Optional.of(moves.judge(move)));
    }

    /** Moves the selected stop one place later in its route, or with -1 one earlier. */
    void shift(int step) {
        make(moves -> selectedPlace().flatMap(now -> moves.shifted(now.stop(), step)));
    }

    /** Moves the selected stop to its best place on the vehicle. */
    void giveTo(String vehicle) {
        make(moves -> selectedPlace().flatMap(now -> moves.bestOn(vehicle, now.stop())));
    }

    /** The same for the vehicle so many rows further down. An unserved stop goes to the first or the last. */
    void passOn(int rows) {
        make(moves -> selectedPlace().flatMap(now -> {
            List<String> vehicles = roster().stream()
                    .map(Roster.Line::member)
                    .filter(member -> !member.isOff())
                    .map(Roster.Member::id)
                    .distinct()
                    .toList();
            int row = now.vehicle().map(vehicles::indexOf).orElse(rows > 0 ? -1 : vehicles.size()) + rows;
            return row < 0 || row >= vehicles.size() ? Optional.empty() : moves.bestOn(vehicles.get(row), now.stop());
        }));
    }

    /** The selected route goes to that vehicle, and its own, if it has one, comes in return. */
    void swapWith(String other) {
        loader.whenSettled(() -> state.selection()
                .vehicle()
                .getValue()
                .filter(one -> !one.equals(other))
                .ifPresent(one -> moves().ifPresent(moves -> {
                    Judge judge = state.open().getValue().orElseThrow().judge();
                    String both = Stream.of(one, other)
                            .map(id -> judge.vehicle(id).map(Figures::nameOf).orElse(id))
                            .collect(Collectors.joining(" and "));
                    state.history().step("swap the routes of " + both, () -> {
                        keep(moves.swapping(one, other));
                        state.selection().pickRoute(Optional.of(other));
                    });
                    JudgedPlan after = state.selection().judged().orElseThrow();
                    state.status()
                            .set(Wording.joined(
                                    "Swapped the routes of " + both,
                                    Wording.summary(after, state.goal(), state.figures()),
                                    after.isValid()
                                            ? ""
                                            : "the plan breaks "
                                                    + Figures.count(
                                                            after.violations().size(), "rule")));
                })));
    }

    void leaveUnserved() {
        make(moves -> selectedPlace().map(now -> moves.judge(Move.toUnserved(now.stop()))));
    }

    /** Those beside the selected stop, if it is served. */
    Optional<Reloads> reloads() {
        return state.selection().stop().getValue().flatMap(stop -> moves().flatMap(moves -> moves.reloadsBeside(stop)));
    }

    /** With no depot given, at the best. */
    void addReload(Reloads.Side side, Optional<String> depot) {
        loader.whenSettled(() -> reloads()
                .flatMap(reloads -> depot.isPresent() ? reloads.add(side, depot.get()) : reloads.add(side))
                .ifPresent(judged -> {
                    String deed = "Added a reload " + Keywords.of(side) + " stop "
                            + judged.move().stop();
                    commit("add a reload", judged, MoveDescriptions.of(state).report(deed, judged));
                }));
    }

    void removeReload() {
        loader.whenSettled(() -> reloads()
                .flatMap(Reloads::remove)
                .ifPresent(judged -> commit(
                        "remove a reload", judged, MoveDescriptions.of(state).report("Removed a reload", judged))));
    }

    /** The name of the selected plan, if it is one of the dispatcher's own. */
    Optional<String> ownPlan() {
        return state.selection()
                .plan()
                .getValue()
                .filter(shown -> shown.kind() == ShownPlan.Kind.EDITED)
                .map(ShownPlan::name);
    }

    void discardOwnPlan() {
        loader.whenSettled(() -> ownPlan()
                .ifPresent(name -> state.history().step("discard “" + name + "”", () -> {
                    state.picked()
                            .change(picks -> picks.withEdited(picks.edited().stream()
                                    .filter(other -> !other.name().equals(name))
                                    .toList()));
                    JudgedPlan discarded = state.selection().judged().orElseThrow();
                    state.selection()
                            .pick(state.baselines().stream().findFirst().orElse(ShownPlan.found(discarded)));
                    state.shownRun().getValue().ifPresent(state::show);
                })));
    }

    /** Selects the plan as the dispatcher's own, in place of the selected one if that is. */
    void keep(Plan plan) {
        List<NamedPlan> edited =
                new ArrayList<>(state.picked().picks().getValue().edited());
        List<String> names = edited.stream().map(NamedPlan::name).toList();
        NamedPlan own = new NamedPlan(ownPlan().orElseGet(() -> freeName(names)), plan);
        if (names.contains(own.name())) {
            edited.set(names.indexOf(own.name()), own);
        } else {
            edited.add(own);
        }
        state.picked().change(picks -> picks.withEdited(edited));
        state.selection().pick(state.picked().edited().getValue().get(edited.indexOf(own)));
    }

    /** The choice waits for edits that are under way, so it is made for the problem as it then is. */
    private void make(Function<Moves, Optional<JudgedMove>> choice) {
        loader.whenSettled(() -> moves().flatMap(choice)
                .filter(judged -> !judged.changesNothing())
                .ifPresent(judged -> {
                    MoveDescriptions words = MoveDescriptions.of(state);
                    commit("move " + words.subject(judged.move().stop()), judged, words.report(judged));
                }));
    }

    private void commit(String step, JudgedMove judged, String report) {
        state.history().step(step, () -> {
            keep(judged.after().plan());
            state.selection().pickStop(judged.move().stop());
        });
        state.status().set(report);
    }

    private static String freeName(List<String> taken) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> "Adjusted " + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** Plans with equal routes may have been judged for different problems. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(JudgedPlan one, JudgedPlan other) {
        return one == other;
    }
}
