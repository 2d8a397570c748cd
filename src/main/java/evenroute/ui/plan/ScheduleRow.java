package evenroute.ui.plan;

import evenroute.drawing.Colour;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Visit;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.format.Wording;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.ui.state.Descriptions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A line of a route's timetable. Its cells are worded when they are asked for, as few of a thousand rows are in sight.
 *
 * @param index 0 for leaving the depot, then each visit, then coming back
 */
record ScheduleRow(JudgedRoute route, int index, Colour colour, Slack slack, Judge judge) {
    String vehicle() {
        return route.vehicle().id();
    }

    boolean isUnused() {
        return route.visits().isEmpty();
    }

    boolean isFirst() {
        return index == 0;
    }

    Optional<Stop> stop() {
        return visit().map(Visit::stop);
    }

    String number() {
        return isUnused() ? "idle" : cell("out", visit -> Integer.toString(index), "back");
    }

    Place place() {
        Vehicle vehicle = route.vehicle();
        return stop().map(Stop::place)
                .orElseGet(() -> judge.problem()
                        .depot(isFirst() ? vehicle.start() : Objects.requireNonNull(vehicle.end()))
                        .place());
    }

    String window() {
        return cell("", visit -> figures().window(visit.stop().window()), "");
    }

    String arrival() {
        return cell("", visit -> figures().time(visit.arrival()), figures().time(route.finish()));
    }

    String waiting() {
        return cell(
                "", visit -> Precision.exceeds(visit.waiting(), 0) ? figures().duration(visit.waiting()) : "", "");
    }

    String start() {
        return cell("", visit -> figures().time(visit.start()), "");
    }

    String departure() {
        return cell(figures().time(route.departure()), visit -> figures().time(visit.departure()), "");
    }

    String onBoard() {
        return cell(Wording.loads(route.load(), figures()), visit -> Wording.loads(visit.onBoard(), figures()), "");
    }

    String leg() {
        double out =
                isUnused() ? 0 : route.visits().get(route.visits().size() - 1).distance();
        return cell("", visit -> bare(visit.leg()), bare(route.distance() - out));
    }

    String distance() {
        return cell("", visit -> bare(visit.distance()), bare(route.distance()));
    }

    /** Those at its stop. The first row has those of the route as a whole. */
    List<Violation> brokenRules() {
        if (route.isValid() || isUnused() || index > route.visits().size()) {
            return List.of();
        }
        return route.violations().stream()
                .filter(broken -> stop().map(Stop::id).equals(Optional.ofNullable(broken.stop())))
                .toList();
    }

    /** Each broken rule starts with its kind, which is all that a narrow column shows. */
    String remark() {
        Stream<String> broken =
                brokenRules().stream().map(rule -> Wording.capital(Wording.of(rule.rule())) + ": " + rule.message());
        return Stream.concat(broken, Stream.of(littleSlack(), hold()))
                .filter(remark -> !remark.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private String littleSlack() {
        return visit().filter(slack::isTight)
                .map(visit -> "Slack " + figures().duration(Slack.of(visit)))
                .orElse("");
    }

    private String hold() {
        Pins pins = judge.problem().pins();
        boolean locked = pins.lockOf(vehicle()).filter(Pins.Lock::whole).isPresent();
        return cell(
                locked ? "Locked" : "",
                visit -> Descriptions.holdOn(visit.stop().id(), pins),
                "");
    }

    private Optional<Visit> visit() {
        return isFirst() || index > route.visits().size()
                ? Optional.empty()
                : Optional.of(route.visits().get(index - 1));
    }

    private String cell(String leaving, Function<Visit, String> visiting, String back) {
        return isUnused() ? "" : visit().map(visiting).orElse(isFirst() ? leaving : back);
    }

    private String bare(double distance) {
        return Wording.aligned(figures().shown(distance, Resource.DISTANCE));
    }

    private Figures figures() {
        return judge.figures();
    }
}
