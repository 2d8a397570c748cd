package evenroute.evaluation.internal.explain;

import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Pins;
import evenroute.model.Reload;
import evenroute.model.internal.TransportRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Looks for changes to the day that let one request in. Each way gets the same effort. */
final class Remedies {
    /** More would be a list to study, and no longer advice. */
    private static final int MOST_OFFERED = 2;

    /** Of the places that failed, the closest. */
    private static final int MOST_EASED = 12;

    /** One limit may mend several, as one window does for all the lines of a visit. */
    private static final int MOST_FAULTS = 4;

    /** Allowed for a reload, in a day with minutes where the vehicle has no figure of its own. */
    private static final double USUAL_RELOAD = 15;

    private final Judge judge;
    private final Hosts hosts;
    private final TransportRequest request;
    private final int effort;
    private final Predicate<Remedy> holds;

    /** @param holds has the last word on each remedy */
    Remedies(Judge judge, Hosts hosts, TransportRequest request, int effort, Predicate<Remedy> holds) {
        this.judge = judge;
        this.hosts = hosts;
        this.request = request;
        this.effort = effort;
        this.holds = holds;
    }

    /** Within the fleet, the easiest to grant first. None if there was no effort left even for a first try. */
    List<Remedy> after(List<Trial> failed) {
        if (failed.isEmpty() && !hosts.allowed(request).isEmpty()) {
            return List.of();
        }
        return firstOf(Stream.concat(
                        Stream.of(this::unpinned, this::unlocked, () -> withEarlierGoods(failed), this::onANewTrip),
                        byTimesAndLimits(failed))
                .toList());
    }

    /** For a request that no vehicle could serve even alone. */
    List<Remedy> withAnExtraVehicle(List<Trial> alone) {
        return firstOf(Stream.concat(Stream.of(() -> withEarlierGoods(alone)), byTimesAndLimits(alone))
                .toList());
    }

    private Stream<Supplier<Optional<Trial>>> byTimesAndLimits(List<Trial> failed) {
        return Stream.of(
                () -> retimed(failed, Retiming::ofBreaks),
                () -> withLimitsRaised(failed),
                () -> retimed(failed, Retiming::ofShift));
    }

    private List<Remedy> firstOf(List<Supplier<Optional<Trial>>> ways) {
        return ways.stream()
                .map(Supplier::get)
                .flatMap(Optional::stream)
                .map(Remedy::of)
                .filter(holds)
                .limit(MOST_OFFERED)
                .toList();
    }

    private Optional<Trial> unpinned() {
        Pins pins = judge.problem().pins();
        if (request.ids().stream().noneMatch(pins.vehicleByStop()::containsKey)) {
            return Optional.empty();
        }
        UnaryOperator<Pins> unpin = before -> {
            Map<String, String> others = new HashMap<>(before.vehicleByStop());
            request.ids().forEach(others::remove);
            return new Pins(others, before.locks());
        };
        return fitAmong(
                hosts.suiting(request),
                Trials.Aim.ANY_PLACE,
                host -> Concession.ofPins(
                        "it is unpinned, and goes to vehicle " + host.vehicle().id(), unpin, Rule.PIN));
    }

    private Optional<Trial> unlocked() {
        Pins pins = judge.problem().pins();
        return fitAmong(
                pins.locks().isEmpty()
                        ? List.of()
                        : hosts.suiting(request).stream()
                                .filter(host -> pins.lockOf(host.vehicle().id()).isPresent())
                                .toList(),
                Trials.Aim.ANY_PLACE,
                host -> Concession.ofPins(
                        "the route of vehicle " + host.vehicle().id() + " is unlocked",
                        before -> before.withoutLock(host.vehicle().id()),
                        Rule.LOCK));
    }

    private Optional<Trial> onANewTrip() {
        return fitAmong(
                hosts.allowed(request).stream()
                        .filter(host -> !host.isIdle() && !host.mayReloadAgain())
                        .toList(),
                Trials.Aim.NEW_TRIP,
                this::oneMoreReload);
    }

    private Concession oneMoreReload(Host host) {
        Figures figures = judge.figures();
        Reload own =
                host.vehicle().reload().orElse(Reload.taking(figures.units().metric() ? USUAL_RELOAD : 0));
        int reloads = host.now().trips();
        boolean isNew = host.vehicle().reload().isEmpty();
        return Concession.ofVehicle(
                "vehicle " + host.vehicle().id() + " may reload" + (reloads > 1 ? " " + reloads + " times" : "")
                        + (isNew && own.minutes() > 0 ? ", in " + figures.duration(own.minutes()) : ""),
                vehicle -> vehicle.withReload(new Reload(own.minutes(), own.depots(), reloads)));
    }

    private Optional<Trial> fitAmong(List<Host> candidates, Trials.Aim aim, Function<Host, Concession> concession) {
        Effort left = new Effort(effort);
        List<Host> granted = candidates.stream()
                .filter(host -> left.affords(host.calls().size()))
                .map(host -> host.granted(concession.apply(host)))
                .toList();
        return Trials.of(request, granted, aim, left).fit();
    }

    private Optional<Trial> withEarlierGoods(List<Trial> failed) {
        return retimed(failed, trial -> Retiming.ofGoods(request, trial));
    }

    private Optional<Trial> retimed(List<Trial> failed, Function<Trial, List<Retiming>> retimings) {
        Effort left = new Effort(effort);
        for (Trial trial :
                failed.stream().filter(Retiming::mightMend).limit(MOST_EASED).toList()) {
            for (Retiming retiming : retimings.apply(trial)) {
                Optional<Trial> fit = retiming.leastFor(trial, left);
                if (fit.isPresent()) {
                    return fit;
                }
            }
        }
        return Optional.empty();
    }

    /** One limit if that will do, and else two. */
    private Optional<Trial> withLimitsRaised(List<Trial> failed) {
        Effort left = new Effort(effort);
        Optional<Trial> withTwo = Optional.empty();
        for (Trial trial : failed.subList(0, Math.min(failed.size(), MOST_EASED))) {
            Optional<Trial> eased = raised(trial, left);
            if (eased.filter(Trial::fits).isPresent()) {
                return eased;
            }
            withTwo = withTwo.or(() -> eased.flatMap(once -> raised(once, left)).filter(Trial::fits));
        }
        return withTwo;
    }

    private static Optional<Trial> raised(Trial trial, Effort effort) {
        return trial.broken().size() <= MOST_FAULTS
                        && effort.spend(trial.calls().size())
                ? Limits.easing(trial.broken().get(0), trial).map(trial::granted)
                : Optional.empty();
    }
}
