package evenroute.library;

import evenroute.app.export.Exporting;
import evenroute.app.firm.FirmDefaults;
import evenroute.app.firm.FirmFile;
import evenroute.app.firm.TypedFacts;
import evenroute.app.open.ListOptions;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.format.WeekWording;
import evenroute.format.print.PaperSize;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.model.BadInputException;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.Window;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.FairShares;
import evenroute.workspace.firm.Period;
import evenroute.workspace.firm.Week;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A firm's file: its regular fleet, its customers and the days that were driven. Each call reads the file afresh, and
 * each change is written at once, so windows and programs may share it. A file that is damaged, or from a later version,
 * is left as it is, and every call throws a {@link BadInputException}. Safe to call from any thread.
 */
public final class Firm {
    private final FirmFile file;

    private Firm(FirmFile file) {
        this.file = file;
    }

    /**
     * Names the file.
     *
     * @param file made by the first change, if it is new
     * @return the firm
     */
    public static Firm at(Path file) {
        return new Firm(FirmFile.at(file));
    }

    /**
     * Reads a day as {@code solve --firm} does, and {@linkplain #prepare prepares} it for a balance on work. It is not put
     * on roads: that is for {@link Evenroute#onRoads}.
     *
     * @param day a list of orders, which gets the depot and fleet that it lacks; or a whole problem
     * @return the day to plan
     */
    public Scenario open(Path day) {
        FirmContents firm = file.read();
        OpenOptions options = OpenOptions.DEFAULTS;
        if (Opening.isList(day)) {
            ListOptions plain = ListOptions.of(DaySetup.on(LocalDate.now(ZoneId.systemDefault())));
            options = options.withList(FirmDefaults.of(day, plain, firm).options())
                    .withRegular(firm.regular());
        }
        Scenario scenario = Opening.open(day, options);
        return scenario.withProblem(prepared(scenario.problem(), firm, Resource.WORK));
    }

    /**
     * Corrects a day's customers, and gives each driver what they carry from the earlier days of the period.
     *
     * @param day with a date, or else nothing is carried
     * @param balanced what the goal evens out; loads and waiting are not recorded
     * @return the day to plan
     */
    public Problem prepare(Problem day, Resource balanced) {
        return prepared(day, file.read(), balanced);
    }

    private static Problem prepared(Problem day, FirmContents firm, Resource balanced) {
        return FairShares.carrying(firm.customers().correct(day), firm.logbook(), balanced);
    }

    /**
     * Marks a plan as the day's, in place of any earlier record of that date, and learns the day's customers.
     *
     * @param day with a date
     * @param plan a plan of a front, or one from {@link Evenroute#judge}
     */
    public void record(Problem day, JudgedPlan plan) {
        file.change(firm -> firm.recording(day, plan));
    }

    /**
     * Removes a day's record, if it has one.
     *
     * @param date of the day
     */
    public void takeBack(LocalDate date) {
        file.change(firm -> firm.withLogbook(days -> days.without(date)));
    }

    /**
     * Makes a day's depots and fleet the regular ones.
     *
     * @param day in which a vehicle with a count of 0 is only off
     */
    public void keepFleet(Problem day) {
        file.change(firm -> firm.keepingFleetOf(day));
    }

    /**
     * Says how far back fairness looks.
     *
     * @param period {@code week}, {@code month}, a number of days, or {@code off}
     */
    public void setPeriod(String period) {
        Period chosen = Period.parse(period)
                .orElseThrow(() ->
                        new BadInputException("The period cannot be " + period + ". Give " + Period.CHOICES + "."));
        file.change(firm -> firm.withLogbook(days -> days.over(chosen)));
    }

    /**
     * Corrects a customer for all later days.
     *
     * @param customer the name or number of one that a recorded day had
     * @param position where it really is; null for where its orders have it
     * @param hours when it is open, in minutes from midnight; none for its orders' hours
     * @param notes for the driver's sheet; may be empty
     */
    public void correct(String customer, @Nullable Position position, List<Window> hours, String notes) {
        file.change(firm -> firm.withCustomers(all -> all.changing(
                TypedFacts.customer(customer, all),
                known -> known.movedTo(Optional.ofNullable(position))
                        .openAt(hours)
                        .noting(notes))));
    }

    /**
     * Says how fair the period has been, up to the end of a week.
     *
     * @param anyDay of the week, which runs from Monday
     * @return by driver, the minutes of work beyond a fair share; negative for those who are behind
     */
    public Map<String, Double> workAhead(LocalDate anyDay) {
        Week week = weekOf(anyDay).week();
        FairShares shares = week.shares(DayFigure.WORK);
        Map<String, Double> ahead = new LinkedHashMap<>();
        week.drivers().stream()
                .filter(driver -> !week.isHired(driver))
                .forEach(driver -> ahead.put(driver, shares.aheadOf(driver)));
        return Collections.unmodifiableMap(ahead);
    }

    /**
     * Writes a week as a workbook, as {@code week --xlsx} does.
     *
     * @param target replaced whole, or not at all
     * @param anyDay of a week that has a record
     */
    public void writeWeekAsXlsx(Path target, LocalDate anyDay) {
        Exporting.checkTarget(target, List.of(file.path()));
        Exporting.weekAsXlsx(target, weekOf(anyDay));
    }

    /**
     * Writes a week on A4, as {@code week --pdf} does.
     *
     * @param target replaced whole, or not at all
     * @param anyDay of a week that has a record
     */
    public void writeWeekAsPdf(Path target, LocalDate anyDay) {
        Exporting.checkTarget(target, List.of(file.path()));
        Exporting.weekAsPdf(target, weekOf(anyDay), PaperSize.A4);
    }

    private WeekWording weekOf(LocalDate anyDay) {
        return new WeekWording(Week.of(file.read().logbook(), anyDay), DistanceScale.KM);
    }
}
