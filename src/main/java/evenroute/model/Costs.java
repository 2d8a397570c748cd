package evenroute.model;

import evenroute.model.internal.Require;
import evenroute.model.internal.Term;
import java.util.OptionalDouble;

/** What a vehicle costs, in any one currency.  */
public record Costs(double perDistance, double perHour, double perVehicle, Terms terms) {
    public static final Costs NONE = new Costs(0, 0, 0);

    private static final Term<Double> OVERTIME_AFTER = Term.remark("overtime after", Double.POSITIVE_INFINITY);
    private static final Term<OptionalDouble> OVERTIME_RATE = Term.remark("overtime rate", OptionalDouble.empty());
    private static final Term<Double> PAID_MINUTES = Term.remark("paid minutes", 0.0);

    public Costs {
        Require.amount(perDistance, "The cost per km");
        Require.amount(perHour, "The cost per hour");
        Require.amount(perVehicle, "The cost per vehicle");
    }

    /** With no further terms. */
    public Costs(double perDistance, double perHour, double perVehicle) {
        this(perDistance, perHour, perVehicle, Terms.NONE);
    }

    public double ofRoute(double distance, double minutes) {
        return perVehicle + perDistance * distance + wages(minutes);
    }

    /** What the driver is paid for a route of this duration. */
    public double wages(double minutes) {
        double paid = Math.max(minutes, paidMinutes());
        double overtime = Math.max(0, paid - overtimeAfter());
        return (perHour * (paid - overtime) + perOvertimeHour().orElse(perHour) * overtime) / 60;
    }

    /** Whether every route costs nothing. */
    public boolean areNone() {
        return perVehicle == 0 && perDistance == 0 && !dependOnTime();
    }

    public boolean dependOnTime() {
        return perHour > 0
                || (Double.isFinite(overtimeAfter()) && perOvertimeHour().orElse(0) > 0);
    }

    public Costs withPerDistance(double perDistance) {
        return new Costs(perDistance, perHour, perVehicle, terms);
    }

    public Costs withPerHour(double perHour) {
        return new Costs(perDistance, perHour, perVehicle, terms);
    }

    public Costs withPerVehicle(double perVehicle) {
        return new Costs(perDistance, perHour, perVehicle, terms);
    }

    /** The minutes of duration past which the overtime rate is paid; infinite if it never is. */
    public double overtimeAfter() {
        return terms.get(OVERTIME_AFTER);
    }

    public Costs withOvertimeAfter(double minutes) {
        Require.limit(minutes, "The time before overtime");
        return with(OVERTIME_AFTER, minutes);
    }

    /** Absent if overtime is paid like any other hour. */
    public OptionalDouble perOvertimeHour() {
        return terms.get(OVERTIME_RATE);
    }

    public Costs withPerOvertimeHour(double rate) {
        Require.amount(rate, "The cost per hour of overtime");
        return with(OVERTIME_RATE, OptionalDouble.of(rate));
    }

    public Costs withoutOvertimeRate() {
        return with(OVERTIME_RATE, OptionalDouble.empty());
    }

    /** The least duration that is paid for, on a vehicle in use. */
    public double paidMinutes() {
        return terms.get(PAID_MINUTES);
    }

    public Costs withPaidMinutes(double minutes) {
        Require.amount(minutes, "The least paid time");
        return with(PAID_MINUTES, minutes);
    }

    private <T> Costs with(Term<T> term, T value) {
        return new Costs(perDistance, perHour, perVehicle, terms.with(term, value));
    }
}
