package evenroute.evaluation.internal.explain;

import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Break;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.model.internal.TransportRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * A time of the day that could move, for a request that is in nobody's way but the clock's. How far it must move is
 * found by bisection, with the judge.
 *
 * @param most in whole minutes
 * @param by the concession for so many minutes
 */
record Retiming(int most, IntFunction<Concession> by) {
    private static final Set<Rule> OF_TIME = Set.of(Rule.WINDOW, Rule.SHIFT, Rule.DURATION, Rule.BREAK, Rule.RELOAD);

    /** Further than this, a break or a start would be another one altogether. */
    private static final int MOST_MINUTES = 180;

    private static final Window LUNCHTIME = new Window(11 * 60, 15 * 60);

    static boolean mightMend(Trial trial) {
        return trial.broken().stream().allMatch(broken -> OF_TIME.contains(broken.rule()));
    }

    static List<Retiming> ofGoods(TransportRequest request, Trial trial) {
        double ready = Math.ceil(readyOf(request));
        double held = ready - trial.vehicle().shift().from();
        Figures figures = trial.calls().judge().figures();
        return held <= 0
                ? List.of()
                : List.of(new Retiming(
                        (int) Math.ceil(held),
                        minutes -> Concession.ofStops(
                                "its goods are ready by " + figures.time(ready - minutes),
                                request.ids(),
                                stop -> stop.withReady(Math.min(stop.ready(), ready - minutes)))));
    }

    static double readyOf(TransportRequest request) {
        return request.stops().stream().mapToDouble(Stop::ready).max().orElseThrow();
    }

    /** Each break that has its hours, later and earlier. */
    static List<Retiming> ofBreaks(Trial trial) {
        List<Retiming> retimings = new ArrayList<>();
        for (Break rule : trial.vehicle().breaks()) {
            if (rule instanceof Break.Within timed) {
                double from = Math.ceil(timed.start().from());
                double to = Math.floor(timed.start().to());
                retimings.add(new Retiming(MOST_MINUTES, minutes -> startingAt(to + minutes, timed, trial)));
                retimings.add(new Retiming(
                        (int) Math.min(MOST_MINUTES, from), minutes -> startingAt(from - minutes, timed, trial)));
            }
        }
        return retimings;
    }

    private static Concession startingAt(double time, Break.Within rule, Trial trial) {
        Figures figures = trial.calls().judge().figures();
        Window hours = rule.start();
        Break moved =
                new Break.Within(rule.minutes(), new Window(Math.min(hours.from(), time), Math.max(hours.to(), time)));
        boolean isLunch =
                figures.units().hasClockTimes() && hours.from() >= LUNCHTIME.from() && hours.to() <= LUNCHTIME.to();
        return Concession.ofVehicle(
                (isLunch ? "lunch" : "the break of " + figures.window(hours)) + " may start at " + figures.time(time)
                        + (trial.host().isExtra()
                                ? ""
                                : " for vehicle " + trial.vehicle().id()),
                vehicle -> vehicle.withBreaks(vehicle.breaks().stream()
                        .map(each -> each.equals(rule) ? moved : each)
                        .toList()));
    }

    static List<Retiming> ofShift(Trial trial) {
        Judge judge = trial.calls().judge();
        Vehicle vehicle = trial.vehicle();
        double from = Math.ceil(vehicle.shift().from());
        double opens = judge.problem().depot(vehicle.start()).hours().from();
        return List.of(new Retiming(
                (int) Math.min(MOST_MINUTES, from),
                minutes -> Concession.ofVehicle(
                        (trial.host().isExtra() ? "it" : "vehicle " + vehicle.id()) + " may start at "
                                + judge.figures().time(from - minutes)
                                + (from - minutes < opens
                                        ? ", with " + Figures.depot(vehicle.start()) + " open by then"
                                        : ""),
                        each -> each.withShift(
                                new Window(from - minutes, each.shift().to())))));
    }

    /** The trial with the least move that makes it fit. */
    Optional<Trial> leastFor(Trial trial, Effort effort) {
        if (most < 1 || !effort.spend(trial.calls().size())) {
            return Optional.empty();
        }
        Trial fitting = trial.granted(by.apply(most));
        int tooLittle = 0;
        int enough = most;
        while (fitting.fits() && enough - tooLittle > 1) {
            int minutes = (tooLittle + enough) / 2;
            Trial tried = trial.granted(by.apply(minutes));
            if (tried.fits()) {
                fitting = tried;
                enough = minutes;
            } else {
                tooLittle = minutes;
            }
        }
        return Optional.of(fitting).filter(Trial::fits);
    }
}
