package evenroute.library;

import evenroute.app.underway.ChangeMessages;
import evenroute.app.underway.DayUnderWay;
import evenroute.app.underway.DriverChanges;
import evenroute.app.underway.MovedTime;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.BadInputException;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.VehicleProgress;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A day under way: tell it what has happened, plan its {@link #problem()} again, and send the new plan out. Immutable.
 * What cannot be so is thrown as a {@link BadInputException}.
 */
public final class Dispatch {
    private final Problem problem;

    private Dispatch(Problem problem) {
        this.problem = problem;
    }

    /**
     * Starts a day, or gives its drivers a new plan.
     *
     * @param problem with or without progress
     * @param plan what the drivers hold from now on
     * @return the day
     */
    public static Dispatch sendOut(Problem problem, JudgedPlan plan) {
        return new Dispatch(DayUnderWay.sendOut(problem, plan));
    }

    /**
     * Takes up a day that was read from a file, or whose progress a program has set.
     *
     * @param problem with progress
     * @return the day
     */
    public static Dispatch of(Problem problem) {
        if (problem.progress().isEmpty()) {
            throw new BadInputException("The day has not started. Send a plan out first.");
        }
        return new Dispatch(problem);
    }

    /**
     * Gives the day to plan again.
     *
     * @return the problem with its progress, for a {@link Planner}
     */
    public Problem problem() {
        return problem;
    }

    /**
     * Marks as done whatever the held plan has begun by a time.
     *
     * @param now in minutes from midnight, or in the problem's own units
     * @return the changed day
     */
    public Dispatch at(double now) {
        return new Dispatch(DayUnderWay.setTime(problem, now));
    }

    /**
     * Corrects that for a driver who is ahead or behind.
     *
     * @param stop the last that is done
     * @return the changed day
     */
    public Dispatch doneUpTo(String stop) {
        return new Dispatch(DayUnderWay.doneUpTo(problem, stop));
    }

    /**
     * Notes a call that failed, and gives the stop up.
     *
     * @param stop whose goods stay on board
     * @return the changed day
     */
    public Dispatch failed(String stop) {
        return new Dispatch(DayUnderWay.failed(problem, stop, OptionalDouble.empty()));
    }

    /**
     * Notes a call that failed, and is to be made again.
     *
     * @param stop whose goods stay on board
     * @param again the earliest time for the next try
     * @return the changed day
     */
    public Dispatch failed(String stop, double again) {
        return new Dispatch(DayUnderWay.failed(problem, stop, OptionalDouble.of(again)));
    }

    /**
     * Notes a delay.
     *
     * @param vehicle its id
     * @param minutes how much later than expected it goes on
     * @return the changed day
     */
    public Dispatch late(String vehicle, double minutes) {
        return new Dispatch(DayUnderWay.late(problem, vehicle, minutes));
    }

    /**
     * Notes a vehicle that does nothing more.
     *
     * @param vehicle its id
     * @param goods what becomes of those on board
     * @return the changed day
     */
    public Dispatch outOfAction(String vehicle, VehicleProgress.Goods goods) {
        return new Dispatch(DayUnderWay.outOfAction(problem, vehicle, goods));
    }

    /**
     * Adds an order.
     *
     * @param order whose goods are at the depot
     * @return the changed day
     */
    public Dispatch withOrder(Stop order) {
        return new Dispatch(DayUnderWay.newOrder(problem, order));
    }

    /**
     * Cancels an order.
     *
     * @param stop its id
     * @return the changed day
     */
    public Dispatch cancel(String stop) {
        return new Dispatch(DayUnderWay.cancel(problem, stop));
    }

    /**
     * Says how the day goes on if nobody is told anything.
     *
     * @return the held plan with its new times; its violations name the stops that will be late
     */
    public JudgedPlan expected() {
        return DayUnderWay.expected(problem);
    }

    /**
     * Says what a new plan changes for the drivers.
     *
     * @param plan made for this day
     * @return a short message by the id of each vehicle whose route changes
     */
    public Map<String, String> messages(JudgedPlan plan) {
        return messagesOf(new Judge(problem), plan);
    }

    /**
     * Says which customers to call.
     *
     * @param plan made for this day
     * @param minutes the least shift that is worth a call
     * @return the new time by the id of each such stop; absent if it is no longer served
     */
    public Map<String, OptionalDouble> movedTimes(JudgedPlan plan, double minutes) {
        return byStop(MovedTime.of(new Judge(problem), plan, minutes));
    }

    private static Map<String, String> messagesOf(Judge judge, JudgedPlan plan) {
        Map<String, String> messages = new LinkedHashMap<>();
        DriverChanges.of(judge, plan)
                .forEach(driver -> messages.put(driver.vehicle().id(), new ChangeMessages(judge).to(driver)));
        return Collections.unmodifiableMap(messages);
    }

    private static Map<String, OptionalDouble> byStop(List<MovedTime> moved) {
        Map<String, OptionalDouble> times = new LinkedHashMap<>();
        moved.forEach(visit -> visit.orders().forEach(stop -> times.put(stop.id(), visit.now())));
        return Collections.unmodifiableMap(times);
    }
}
