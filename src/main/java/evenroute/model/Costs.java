package evenroute.model;

import evenroute.model.internal.Require;

/** What a vehicle costs, in any one currency. Costs are shown with each plan, and are not an objective. */
public record Costs(double perDistance, double perHour, double perVehicle) {
    public static final Costs NONE = new Costs(0, 0, 0);

    public Costs {
        Require.amount(perDistance, "The cost per km");
        Require.amount(perHour, "The cost per hour");
        Require.amount(perVehicle, "The cost per vehicle");
    }

    public double ofRoute(double distance, double minutes) {
        return perVehicle + perDistance * distance + perHour * minutes / 60;
    }
}
