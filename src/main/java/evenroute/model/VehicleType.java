package evenroute.model;

import evenroute.model.internal.Require;

/**
 * A row of the fleet: so many vehicles like this one. Three of {@code van} are called {@code van-1} to
 * {@code van-3}; a single one keeps its id; unnamed ones are numbered through the fleet from 1.
 */
public record VehicleType(Vehicle vehicle, int count) {
    /** As many as a plan needs. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public VehicleType {
        Require.that(count >= 0, "A fleet cannot have %d vehicles. Give a number from 0 up.", count);
    }

    public boolean isUnlimited() {
        return count == UNLIMITED;
    }

    /** The id of this type's vehicle {@code number} (from 1), when so many vehicles come before the type. */
    String idOf(int number, int before) {
        if (vehicle.id().isEmpty()) {
            return Integer.toString(before + number);
        }
        return count == 1 ? vehicle.id() : vehicle.id() + "-" + number;
    }

    /** An unlimited or huge type is cut to one vehicle a stop, which is all that a plan can use. */
    int usable(int stops) {
        int mostThatKeepTheirIds = 1000;
        return count <= mostThatKeepTheirIds ? count : Math.min(count, Math.max(1, stops));
    }
}
