package evenroute.cli;

import static evenroute.format.sheet.Option.SERVICE;

import evenroute.app.firm.Attendance;
import evenroute.app.firm.FirmFile;
import evenroute.app.firm.TypedFacts;
import evenroute.app.open.ListOptions;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.format.AtomicFile;
import evenroute.format.WeekWording;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.Window;
import evenroute.model.internal.Keywords;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.DrivenDay;
import evenroute.workspace.firm.FairShares;
import evenroute.workspace.firm.Period;
import evenroute.workspace.firm.Week;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the firm's file adds to a day, and who is not there as usual. */
final class FirmOptions {
    @Option(
            names = "--firm",
            paramLabel = "FIRM",
            description =
                    "The firm's file. It gives the depot, fleet and roads that a list lacks, corrects its customers, and makes up for the days recorded.")
    private @Nullable Path file;

    @Option(
            names = "--period",
            paramLabel = "PERIOD",
            description = "Be fair over this, for once: " + Period.CHOICES + ". Default: the firm's.")
    private @Nullable Period period;

    @Option(
            names = "--off",
            paramLabel = "DRIVER",
            description = "A driver or vehicle that is off today; may be repeated.")
    private List<String> off = new ArrayList<>();

    @Option(
            names = "--hours",
            paramLabel = "DRIVER=HOURS",
            description = "Today's shift, such as Ana=10:00-16:00 or \"Ana=from 10:00\"; may be repeated.")
    private List<String> hours = new ArrayList<>();

    private FirmContents firm = FirmContents.NONE;
    private boolean mayBeNew;
    private String usualService = "";
    /** The day before anybody is off or late. */
    private @Nullable Problem regularDay;

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** For a command that will write the file, and so may start one. */
    void requireWritable(String what) {
        AtomicFile.checkWritable(file().orElseThrow(() ->
                new BadInputException(what + " needs the firm's file. Name it with --firm; it may be new.")));
        mayBeNew = true;
    }

    /** Absent if none is named. The list's usual service time is noted, to be kept with the fleet. */
    Optional<FirmContents> read(ListOptions list) {
        usualService = list.setup().text(SERVICE);
        if (file == null) {
            OptionValues.require(period == null, "--period", "used without --firm", "the firm's file too");
            return Optional.empty();
        }
        if (!mayBeNew && Files.notExists(file)) {
            throw new BadInputException(
                    "There is no firm's file " + file + ". To start one, solve with --record or --keep-fleet.");
        }
        firm = FirmFile.at(file).read().withLogbook(days -> period == null ? days : days.over(period));
        return Optional.of(firm);
    }

    Scenario withAttendance(Scenario regular) {
        regularDay = regular.problem();
        Scenario day = regular;
        for (String shift : hours) {
            int equals = shift.lastIndexOf('=');
            List<Window> times = TypedFacts.hours(equals > 0 ? shift.substring(equals + 1) : "");
            OptionValues.require(
                    times.size() == 1, "--hours", shift, "a driver and one shift, such as Ana=10:00-16:00");
            OptionValues.require(
                    day.problem().units().hasClockTimes(), "--hours", shift, "it only for a day with clock times");
            day = Attendance.working(day, shift.substring(0, equals), times.get(0));
        }
        for (String driver : off) {
            day = Attendance.off(day, driver);
        }
        return day;
    }

    /** With what the drivers carry in what the goal balances. */
    Scenario carrying(Scenario day, Goal goal) {
        Resource resource = goal.balance().resource();
        Problem problem = FairShares.carrying(day.problem(), firm.logbook(), resource);
        LocalDate date = problem.units().date();
        int earlier = date == null ? 0 : firm.logbook().before(date).size();
        if (earlier == 0) {
            return day.withProblem(problem);
        }
        List<String> warnings = new ArrayList<>(day.warnings());
        if (DayFigure.behind(resource).isEmpty()) {
            warnings.add("The firm's file records no " + Keywords.of(resource) + ", so earlier days do not count.");
        } else if (problem.hasUnlimitedFleet()) {
            warnings.add(
                    "Vehicles with no limit on their number are nobody in particular, so earlier days do not count for them. Give their number.");
        }
        return new Scenario(problem, day.tolerances(), day.baselines(), day.note(), warnings);
    }

    private FirmContents keepingFleet(FirmContents known) {
        return known.keepingFleetOf(Objects.requireNonNull(regularDay))
                .withRegular(kept -> usualService.isEmpty() ? kept : kept.withAnswer(SERVICE, usualService));
    }

    void keepFleet(Terminal terminal) {
        FirmFile.at(file().orElseThrow()).change(this::keepingFleet);
        terminal.say("Kept the depot and the fleet in " + file + ".");
    }

    void record(Problem day, JudgedPlan plan, String planName, Terminal terminal) {
        LocalDate date = DrivenDay.of(day, plan).date();
        FirmContents after = FirmFile.at(file().orElseThrow())
                .change(known -> (known.regular().hasFleet() ? known : keepingFleet(known)).recording(day, plan));
        terminal.paragraph(List.of(
                "Recorded plan " + planName + " as that of " + date + " in " + file
                        + firm.logbook()
                                .on(date)
                                .map(earlier -> ", in place of the earlier one.")
                                .orElse("."),
                new WeekWording(Week.of(after.logbook(), date), DistanceScale.KM).verdict()));
    }
}
