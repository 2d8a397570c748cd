package evenroute.app.underway;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.model.Break;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps its own account of where every order and vehicle is, from timetables alone. It asks the judge nothing. */
final class GoodsSimulation {
    private static final double NOISE = 1e-5;

    private static final class Van {
        Place at;
        double free = Double.NEGATIVE_INFINITY;
        double setOff;
        String towards = "";
        double[] collected;
        List<String> served = new ArrayList<>();
        boolean hasLeft;
        boolean isBroken;

        Van copy() {
            Van copy = new Van();
            copy.at = at;
            copy.free = free;
            copy.setOff = setOff;
            copy.towards = towards;
            copy.collected = collected.clone();
            copy.served = new ArrayList<>(served);
            copy.hasLeft = hasLeft;
            copy.isBroken = isBroken;
            return copy;
        }
    }

    private Problem day;
    private final Map<String, Van> vans = new HashMap<>();

    /** By stop; goods that are not here are at the depot, or delivered. */
    private final Map<String, String> goodsOn = new HashMap<>();

    /** By the delivery of a shipment. */
    private final Map<String, String> parcelOn = new HashMap<>();

    private final Set<String> delivered = new HashSet<>();
    private final Map<String, Double> notBefore = new HashMap<>();
    private double now = Double.NEGATIVE_INFINITY;

    GoodsSimulation(Problem day) {
        this.day = day;
        for (Vehicle vehicle : day.vehicles()) {
            Van van = new Van();
            van.at = day.depot(vehicle.start()).place();
            van.collected = new double[day.units().loads().size()];
            vans.put(vehicle.id(), van);
        }
    }

    private GoodsSimulation copy() {
        GoodsSimulation copy = new GoodsSimulation(day);
        vans.forEach((id, van) -> copy.vans.put(id, van.copy()));
        copy.goodsOn.putAll(goodsOn);
        copy.parcelOn.putAll(parcelOn);
        copy.delivered.addAll(delivered);
        copy.notBefore.putAll(notBefore);
        copy.now = now;
        return copy;
    }

    /** Drives the plan from now until a time. */
    void drive(JudgedPlan plan, double until) {
        for (JudgedRoute route : plan.routes()) {
            String id = route.vehicle().id();
            Van van = vans.get(id);
            List<Activity> all = route.activities();
            assertThat(all.stream()
                            .filter(Activity::isDone)
                            .flatMap(done -> done.stop().stream())
                            .map(Stop::id))
                    .as("what %s has done", id)
                    .containsExactlyElementsOf(van.served);
            List<Activity> ahead = all.stream().dropWhile(Activity::isDone).toList();
            assertThat(ahead).noneMatch(Activity::isDone);
            int next = 0;
            for (; next < ahead.size() && ahead.get(next).start() < until; next++) {
                perform(route.vehicle(), ahead.get(next), ahead.subList(next + 1, ahead.size()));
            }
            boolean makesCalls =
                    ahead.stream().anyMatch(activity -> activity.stop().isPresent());
            assertThat(!makesCalls || route.finish() <= route.vehicle().shift().to() + NOISE)
                    .as("%s keeps its shift", id)
                    .isTrue();
            ahead.stream()
                    .skip(next)
                    .flatMap(activity -> activity.place().stream())
                    .findFirst()
                    .ifPresent(place -> van.towards = place.id());
        }
        now = until;
    }

    /** Tries the rest of the day on a copy. */
    void check(JudgedPlan plan, Set<String> cancelled) {
        GoodsSimulation trial = copy();
        trial.drive(plan, Double.POSITIVE_INFINITY);
        Set<String> flagged = plan.flags().stream().map(Violation::vehicle).collect(Collectors.toSet());
        plan.routes().stream()
                .filter(route -> !flagged.contains(route.vehicle().id()))
                .forEach(GoodsSimulation::checkBreaks);
        List<String> accounted = new ArrayList<>(trial.delivered);
        plan.unserved().forEach(stop -> accounted.add(stop.id()));
        accounted.addAll(cancelled);
        assertThat(accounted)
                .containsExactlyInAnyOrderElementsOf(
                        day.stops().stream().map(Stop::id).toList());
    }

    /** Over the whole day, done or not. */
    private static void checkBreaks(JudgedRoute route) {
        for (Break rule : route.vehicle().breaks()) {
            Predicate<Activity> counts =
                    rest -> rest.place().isEmpty() && rest.end() - rest.start() > rule.minutes() - NOISE;
            if (rule instanceof Break.Within lunch) {
                boolean isDue =
                        route.finish() > lunch.start().to() + NOISE && route.departure() < lunch.earliestEnd() - NOISE;
                assertThat(!isDue
                                || route.activities().stream()
                                        .anyMatch(counts.and(rest ->
                                                rest.start() < lunch.start().to() + NOISE)))
                        .as("%s is taken", rule)
                        .isTrue();
                continue;
            }
            double since = route.departure();
            double driven = 0;
            for (Activity activity : route.activities()) {
                driven += activity.driving();
                if (rule instanceof Break.AfterWork limit) {
                    assertThat((counts.test(activity) ? activity.start() : activity.end()) - since)
                            .as("%s", rule)
                            .isLessThan(limit.work() + NOISE);
                } else if (rule instanceof Break.AfterDriving limit) {
                    assertThat(driven).as("%s", rule).isLessThan(limit.driving() + NOISE);
                }
                since = counts.test(activity) ? activity.end() : since;
                driven = counts.test(activity) ? 0 : driven;
            }
        }
    }

    private void perform(Vehicle vehicle, Activity activity, List<Activity> later) {
        String id = vehicle.id();
        Van van = vans.get(id);
        assertThat(van.isBroken).as("%s is in action", id).isFalse();
        assertThat(activity.start())
                .as("the start of %s's %s", id, activity.type())
                .isGreaterThanOrEqualTo(Math.max(now, van.free) - NOISE);
        if (activity.place().isEmpty()) {
            van.setOff += activity.end() - activity.start();
            van.free = activity.end();
            return;
        }
        Place place = activity.place().get();
        if (activity.type() != Activity.Type.START) {
            double drive = day.travelOf(vehicle).time(van.at, place) * vehicle.slowdown();
            boolean wasOnItsWay = place.id().equals(van.towards) || place.equals(van.at);
            assertThat(activity.start() + NOISE)
                    .as("%s's arrival at %s", id, place.id())
                    .isGreaterThanOrEqualTo(
                            place.equals(van.at)
                                    ? now
                                    : (wasOnItsWay ? van.setOff : Math.max(now, van.setOff)) + drive);
        }
        double[] before = loadOf(id);
        switch (activity.type()) {
            case START, RELOAD, END -> atDepot(id, activity, later);
            case FETCH -> activity.fetched().forEach(stop -> fetch(id, stop, place));
            default -> serve(id, activity.stop().orElseThrow(), activity.start());
        }
        double[] after = loadOf(id);
        for (int kind = 0; kind < after.length; kind++) {
            assertThat(after[kind])
                    .as("%s's load at %s", id, place.id())
                    .isLessThanOrEqualTo(Math.max(before[kind], vehicle.capacity(kind)) + NOISE);
        }
        van.at = place;
        van.free = activity.end();
        van.setOff = activity.end();
        van.towards = "";
    }

    private void atDepot(String id, Activity activity, List<Activity> later) {
        Van van = vans.get(id);
        assertThat(van.hasLeft).as("%s has left", id).isEqualTo(activity.type() != Activity.Type.START);
        van.hasLeft = true;
        Arrays.fill(van.collected, 0);
        Set<String> stillToServe = later.stream()
                .flatMap(next -> next.stop().stream())
                .map(Stop::id)
                .collect(Collectors.toSet());
        goodsOn.entrySet().removeIf(goods -> goods.getValue().equals(id) && !stillToServe.contains(goods.getKey()));
        later.stream()
                .takeWhile(next -> next.type() != Activity.Type.RELOAD)
                .flatMap(next -> next.stop().stream())
                .filter(stop -> hasGoods(stop) && !goodsOn.containsKey(stop.id()))
                .forEach(stop -> {
                    assertThat(stop.ready()).isLessThanOrEqualTo(activity.start() + NOISE);
                    assertThat(stop.depot())
                            .isIn("", activity.place().orElseThrow().id());
                    goodsOn.put(stop.id(), id);
                });
    }

    private static boolean hasGoods(Stop stop) {
        return stop.demand().stream().anyMatch(amount -> amount > 0);
    }

    private void fetch(String id, String stop, Place place) {
        for (Map<String, String> carriers : List.of(goodsOn, parcelOn)) {
            Van other = vans.get(carriers.get(stop));
            if (other != null && other.isBroken && other.at.equals(place)) {
                carriers.put(stop, id);
            }
        }
    }

    private void serve(String id, Stop stop, double start) {
        assertThat(delivered.add(stop.id())).as("%s is served once", stop.id()).isTrue();
        assertThat(start + NOISE)
                .as("the second try at %s", stop.id())
                .isGreaterThanOrEqualTo(notBefore.getOrDefault(stop.id(), now));
        assertThat(stop.windows()).anyMatch(window -> start > window.from() - NOISE && start < window.to() + NOISE);
        if (hasGoods(stop)) {
            assertThat(goodsOn.remove(stop.id()))
                    .as("who has the goods of %s", stop.id())
                    .isEqualTo(id);
        }
        for (Shipment shipment : day.shipments()) {
            if (shipment.pickup().equals(stop.id())) {
                parcelOn.put(shipment.delivery(), id);
            } else if (shipment.delivery().equals(stop.id())) {
                assertThat(parcelOn.remove(stop.id()))
                        .as("who has the shipment for %s", stop.id())
                        .isEqualTo(id);
            }
        }
        Van van = vans.get(id);
        Arrays.setAll(van.collected, kind -> van.collected[kind] + stop.pickup(kind));
        van.served.add(stop.id());
    }

    private double[] loadOf(String id) {
        return IntStream.range(0, vans.get(id).collected.length)
                .mapToDouble(kind -> vans.get(id).collected[kind]
                        + day.stops().stream()
                                .filter(stop -> id.equals(goodsOn.get(stop.id())))
                                .mapToDouble(stop -> stop.demand(kind))
                                .sum()
                        + day.shipments().stream()
                                .filter(each -> id.equals(parcelOn.get(each.delivery())))
                                .mapToDouble(each -> each.load(kind))
                                .sum())
                .toArray();
    }

    void delay(String id, double minutes) {
        Van van = vans.get(id);
        van.free = Math.max(now, van.free) + minutes;
    }

    void breakDown(String id, boolean areGoodsReplaced) {
        vans.get(id).isBroken = true;
        goodsOn.values().removeIf(carrier -> areGoodsReplaced && carrier.equals(id));
    }

    boolean isBroken(String id) {
        return vans.get(id).isBroken;
    }

    boolean isDelivered(String stop) {
        return delivered.contains(stop);
    }

    /** The stop at which the vehicle stands, if that is a visit of its own and in no shipment. */
    Optional<Stop> lastPlainStopOf(String id) {
        Van van = vans.get(id);
        return day.stops().stream()
                .filter(stop -> stop.place().equals(van.at)
                        && van.served.indexOf(stop.id()) == van.served.size() - 1
                        && !van.served.isEmpty())
                .filter(stop -> stop.customer().isEmpty() && !van.isBroken)
                .filter(stop -> day.shipments().stream()
                        .noneMatch(
                                each -> List.of(each.pickup(), each.delivery()).contains(stop.id())))
                .findFirst();
    }

    void fail(String id, Stop stop, double again) {
        Van van = vans.get(id);
        van.served.remove(stop.id());
        delivered.remove(stop.id());
        notBefore.put(stop.id(), again);
        Arrays.setAll(van.collected, kind -> van.collected[kind] - stop.pickup(kind));
        if (hasGoods(stop)) {
            goodsOn.put(stop.id(), id);
        }
    }

    void add(Stop order) {
        day = day.withStops(
                Stream.concat(day.stops().stream(), Stream.of(order)).toList());
    }
}
