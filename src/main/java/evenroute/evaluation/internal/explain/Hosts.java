package evenroute.evaluation.internal.explain;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Pins;
import evenroute.model.Vehicle;
import evenroute.model.internal.TransportRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A plan's routes and idle vehicles, and one more vehicle of each kind. */
final class Hosts {
    private final Pins pins;
    private final List<Host> all = new ArrayList<>();
    private final Map<String, Host> byStop = new HashMap<>();
    private final List<Host> extra = new ArrayList<>();

    Hosts(Judge judge, JudgedPlan plan) {
        pins = judge.pins();
        Set<String> working = new HashSet<>();
        for (JudgedRoute route : plan.routes()) {
            Host host = Host.of(judge, route);
            working.add(route.vehicle().id());
            route.stops().forEach(stop -> byStop.put(stop.id(), host));
            all.add(host);
        }
        Set<String> named = new HashSet<>(pins.vehicleByStop().values());
        named.addAll(pins.locks().keySet());
        judge.problem()
                .progress()
                .ifPresent(progress -> progress.vehicles().forEach(each -> named.add(each.vehicle())));
        Set<Vehicle> kinds = new HashSet<>();
        Set<Vehicle> idleKinds = new HashSet<>();
        for (Vehicle vehicle : judge.problem().vehicles()) {
            Vehicle kind = vehicle.unnamed();
            if (kinds.add(kind)) {
                extra.add(Host.extra(judge, vehicle));
            }
            if (!working.contains(vehicle.id()) && (named.contains(vehicle.id()) || idleKinds.add(kind))) {
                all.add(Host.idle(judge, vehicle));
            }
        }
        all.removeIf(
                host -> judge.commitments().goods().isOutOfAction(host.vehicle().id()));
    }

    List<Host> extra() {
        return extra;
    }

    int longestRoute() {
        return all.stream().mapToInt(host -> host.calls().size()).max().orElse(0);
    }

    /** The route that serves a part of the request. Or else those with the skills, or for want of any, all. */
    List<Host> suiting(TransportRequest request) {
        Optional<Host> begun =
                request.ids().stream().map(byStop::get).filter(Objects::nonNull).findFirst();
        if (begun.isPresent()) {
            return List.of(begun.get().without(request));
        }
        Set<String> needed = LoneTrips.skillsOf(request);
        List<Host> skilled = needed.isEmpty()
                ? all
                : all.stream()
                        .filter(host -> host.vehicle().skills().containsAll(needed))
                        .toList();
        return skilled.isEmpty() ? all : skilled;
    }

    /** Those that the pins and locks leave. A pin holds even to a vehicle that lacks a skill. */
    List<Host> allowed(TransportRequest request) {
        if (pins.isEmpty()) {
            return suiting(request);
        }
        return (pinOf(request).isPresent() && !servePartOf(request) ? all : suiting(request))
                .stream()
                        .filter(host -> request.ids().stream()
                                .allMatch(
                                        stop -> pins.allow(stop, host.vehicle().id())))
                        .toList();
    }

    Optional<String> pinOf(TransportRequest request) {
        return request.ids().stream()
                .flatMap(stop -> pins.vehicleOf(stop).stream())
                .findFirst();
    }

    boolean servePartOf(TransportRequest request) {
        return request.ids().stream().anyMatch(byStop::containsKey);
    }
}
