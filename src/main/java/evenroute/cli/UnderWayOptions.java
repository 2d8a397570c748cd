package evenroute.cli;

import evenroute.app.export.Exporting;
import evenroute.app.open.Opening;
import evenroute.app.underway.ChangeMessages;
import evenroute.app.underway.DayUnderWay;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.AtomicFile;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.DayProgress;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.VehicleProgress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The plan that the drivers hold, and the news since. They are taken in the order in which they are declared. */
final class UnderWayOptions {
    static final String HEADING = "%nA day under way:%n";
    private static final Pattern CLOCK = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(?: ?\\+(\\d)d)?");

    @Option(
            names = "--held",
            paramLabel = "PLAN",
            description = "The file with the plan that the drivers hold. Changes are counted against it.")
    private @Nullable Path held;

    @Option(
            names = "--held-plan",
            paramLabel = "N",
            description = "Its number in that file. Default: the recommended one.")
    private @Nullable Integer heldNumber;

    @Option(
            names = "--now",
            paramLabel = "TIME",
            description = "Mark as done what the held plan has begun by then, such as 10:30.")
    private @Nullable String now;

    @Option(
            names = "--done-up-to",
            paramLabel = "STOP",
            description = "The last stop done by a driver who is ahead or behind. May be repeated, like the next four.")
    private List<String> doneUpTo = new ArrayList<>();

    @Option(
            names = "--failed",
            paramLabel = "STOP[=TIME]",
            description = "A call that failed, and from when to try again. With no time it is given up.")
    private List<String> failed = new ArrayList<>();

    @Option(names = "--late", paramLabel = "VEHICLE=MINUTES", description = "A vehicle that goes on so much later.")
    private List<String> late = new ArrayList<>();

    @Option(
            names = "--out-of-action",
            paramLabel = "VEHICLE[=replace]",
            description = "It does nothing more. Its goods are fetched, or loaded anew.")
    private List<String> outOfAction = new ArrayList<>();

    @Option(names = "--cancel", paramLabel = "STOP", description = "An order that is no longer wanted.")
    private List<String> cancelled = new ArrayList<>();

    @Option(
            names = "--changes",
            paramLabel = "FILE",
            description = "Write what the chosen plan changes for each driver and customer, as text.")
    private @Nullable Path changes;

    @Option(
            names = "--write-day",
            paramLabel = "FILE",
            description = "Write the problem with its progress, and the chosen plan as held, for the next news.")
    private @Nullable Path nextDay;

    List<Path> inputsWith(List<Path> others) {
        return Stream.concat(others.stream(), Stream.ofNullable(held)).toList();
    }

    /** What it writes beside these, by option. */
    Map<String, Path> targetsWith(Map<String, Path> others) {
        Map<String, Path> targets = new LinkedHashMap<>(others);
        Optional.ofNullable(changes).ifPresent(file -> targets.put("--changes", file));
        Optional.ofNullable(nextDay).ifPresent(file -> targets.put("--write-day", file));
        return targets;
    }

    Scenario applyTo(Scenario scenario) {
        Problem day = holding(scenario.problem());
        if (now != null) {
            day = DayUnderWay.setTime(day, time("--now", now, day));
        }
        for (String stop : doneUpTo) {
            day = DayUnderWay.doneUpTo(day, stop);
        }
        for (String call : failed) {
            String[] parts = call.split("=(?=[^=]*$)", -1);
            day = DayUnderWay.failed(
                    day,
                    parts[0],
                    parts.length == 1 ? OptionalDouble.empty() : OptionalDouble.of(time("--failed", parts[1], day)));
        }
        for (String delay : late) {
            String[] parts = delay.split("=(?=\\d{1,6}(\\.\\d+)?$)", -1);
            if (parts.length == 1) {
                throw new BadInputException(
                        "--late cannot be " + Text.quote(delay) + ". Give a vehicle and its minutes, as in van-1=40.");
            }
            day = DayUnderWay.late(day, parts[0], Double.parseDouble(parts[1]));
        }
        for (String vehicle : outOfAction) {
            day = DayUnderWay.outOfAction(
                    day,
                    vehicle.replaceFirst("=(replace|fetch)$", ""),
                    vehicle.endsWith("=replace") ? VehicleProgress.Goods.REPLACE : VehicleProgress.Goods.FETCH);
        }
        for (String stop : cancelled) {
            day = DayUnderWay.cancel(day, stop);
        }
        return scenario.withProblem(day);
    }

    private Problem holding(Problem day) {
        if (heldNumber != null) {
            OptionValues.require(
                    heldNumber >= 1 && held != null, "--held-plan", heldNumber, "1 or more, beside --held");
        }
        if (held != null) {
            return DayUnderWay.holding(
                    day,
                    Opening.openHeld(held, heldNumber == null ? OptionalInt.empty() : OptionalInt.of(heldNumber), day));
        }
        boolean needsPlan = now != null || changes != null || !doneUpTo.isEmpty();
        boolean needsProgress = Stream.of(failed, late, outOfAction, cancelled).anyMatch(news -> !news.isEmpty());
        if (needsPlan
                ? day.progress().flatMap(DayProgress::held).isEmpty()
                : needsProgress && day.progress().isEmpty()) {
            throw new BadInputException(
                    "The options for a day under way need the plan that the drivers hold. Name its file with --held.");
        }
        return day;
    }

    private static double time(String option, String text, Problem day) {
        Matcher clock = CLOCK.matcher(text.strip());
        if (day.units().hasClockTimes() && clock.matches()) {
            int days = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
            return (24.0 * days + Integer.parseInt(clock.group(1))) * 60 + Integer.parseInt(clock.group(2));
        }
        if (!day.units().hasClockTimes() && text.matches("\\d{1,9}(\\.\\d+)?")) {
            return Double.parseDouble(text);
        }
        throw new BadInputException(option + " cannot have the time " + Text.quote(text) + ". "
                + (day.units().hasClockTimes()
                        ? "Write it as 10:30, or as 01:15+1d for the next day."
                        : "The day has no date, so give a number."));
    }

    /** Prints what the plan changes, and writes the files that were asked for. */
    void deliver(Scenario scenario, JudgedPlan plan, Terminal terminal) {
        Judge judge = new Judge(scenario.problem());
        if (judge.held().isPresent()) {
            String text = new ChangeMessages(judge).all(plan);
            terminal.paragraph(text.lines().toList());
            if (changes != null) {
                AtomicFile.write(changes, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
                terminal.paragraph(List.of("Wrote the changes to " + changes + "."));
            }
        }
        if (nextDay != null) {
            Exporting.problem(nextDay, scenario.withProblem(DayUnderWay.sendOut(scenario.problem(), plan)));
            terminal.paragraph(List.of("Wrote the day to " + nextDay + "."));
        }
    }
}
