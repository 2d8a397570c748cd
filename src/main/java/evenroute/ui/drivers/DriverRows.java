package evenroute.ui.drivers;

import evenroute.drawing.Colour;
import evenroute.drawing.PlanStyle;
import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Roster;
import evenroute.evaluation.internal.RouteStep;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.format.Wording;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Words a driver's day for the list. */
record DriverRows(Judge judge, PlanStyle style, boolean hasPlan) {
    DriverRow.Driver driverOf(Roster.Line line, boolean isOpen) {
        Vehicle vehicle = line.member().vehicle();
        String name = Roster.labelOf(vehicle);
        boolean hasColour = line.route().isPresent()
                || (line.member().isNamed() && !line.member().isOff());
        Colour colour = hasColour
                ? style.colours().of(vehicle.id(), style.palette())
                : style.palette().rule();
        boolean isOff = line.member().isOff() || isOutOfAction(vehicle);
        return line.route()
                .map(route -> new DriverRow.Driver(
                        vehicle.id(),
                        name,
                        colour,
                        isOff
                                ? DriverRow.Duty.OFF
                                : route.isValid() ? DriverRow.Duty.DRIVES : DriverRow.Duty.BREAKS_A_RULE,
                        judge.figures().hours(route.duration()),
                        detailsOf(route),
                        fillOf(route),
                        isOpen))
                .orElseGet(() -> new DriverRow.Driver(
                        vehicle.id(),
                        name,
                        colour,
                        isOff ? DriverRow.Duty.OFF : DriverRow.Duty.IDLE,
                        "",
                        line.member().isOff() ? "off today" : readinessOf(vehicle),
                        OptionalDouble.empty(),
                        false));
    }

    List<DriverRow.Step> stepsOf(JudgedRoute route) {
        List<DriverRow.Step> rows = new ArrayList<>();
        for (RouteStep step : RouteStep.along(route, judge.problem())) {
            boolean isStart = step.type() == Activity.Type.START;
            double time = isStart ? step.first().end() : step.first().start();
            Figures figures = judge.figures();
            rows.add(new DriverRow.Step(
                    route.vehicle().id(),
                    rows.size(),
                    step.isCall() ? Integer.toString(step.number()) : "",
                    figures.units().hasClockTimes() ? figures.time(time) : figures.hours(Math.rint(time)),
                    nameOf(step),
                    step.stops().stream().map(Stop::id).toList(),
                    route.violations().stream().anyMatch(broken -> step.serves(broken.stop())),
                    step.last().isDone()));
        }
        return rows;
    }

    private String nameOf(RouteStep step) {
        Activity first = step.first();
        int orders = step.activities().size();
        return switch (step.type()) {
            case START -> "Leaves the depot";
            case STOP -> Wording.nameOf(first.place().orElseThrow()) + (orders > 1 ? " (" + orders + ")" : "");
            case BREAK -> "Break, " + judge.figures().hours(first.end() - first.start());
            case RELOAD -> "Reload for trip " + step.trip();
            case END -> "Back at the depot";
            case FETCH -> "Fetch at " + Wording.nameOf(first.place().orElseThrow());
            case FAILED -> "Failed: " + Wording.nameOf(first.place().orElseThrow());
        };
    }

    private boolean isOutOfAction(Vehicle vehicle) {
        return judge.problem()
                .progress()
                .flatMap(day -> day.of(vehicle.id()).outOfAction())
                .isPresent();
    }

    /** "4 of 11 done · 2 late". */
    private String progressOf(JudgedRoute route) {
        List<RouteStep> calls = RouteStep.along(route, judge.problem()).stream()
                .filter(RouteStep::isCall)
                .toList();
        List<RouteStep> ahead =
                calls.stream().filter(call -> !call.last().isDone()).toList();
        long late = ahead.stream()
                .filter(call -> call.activities().stream().anyMatch(Slack::isLate))
                .count();
        int done = calls.size() - ahead.size();
        return isOutOfAction(route.vehicle())
                ? Wording.joined("out of action", done + " done")
                : Wording.joined(
                        done + " of " + calls.size() + " done",
                        late > 0 ? late + " late" : route.isValid() ? "" : "breaks a rule");
    }

    private String detailsOf(JudgedRoute route) {
        if (judge.problem().progress().isPresent()) {
            return progressOf(route);
        }
        return Wording.joined(
                Figures.count(RouteStep.visitsOn(route, judge.problem()), "stop"),
                route.trips() > 1 ? Figures.count(route.trips(), "trip") : "",
                route.isValid() ? judge.figures().asSpoken().distance(route.distance()) : "breaks a rule");
    }

    private String readinessOf(Vehicle vehicle) {
        if (isOutOfAction(vehicle)) {
            return "out of action";
        }
        String shift = judge.figures().units().hasClockTimes() ? judge.figures().window(vehicle.shift()) : "";
        return hasPlan ? "no route" : Wording.joined("on today", shift);
    }

    private static OptionalDouble fillOf(JudgedRoute route) {
        return route.vehicle().capacity().stream().anyMatch(Double::isFinite)
                ? OptionalDouble.of(route.workload(Resource.LOAD_SHARE) / 100)
                : OptionalDouble.empty();
    }
}
