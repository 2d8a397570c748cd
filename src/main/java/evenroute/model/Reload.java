package evenroute.model;

import evenroute.model.internal.Require;
import java.util.List;

/**
 * Lets a vehicle call at a depot between trips, where collections come off and the next trip's goods go on.
 *
 * @param minutes how long each call takes
 * @param depots their ids; with none, the depot that the vehicle starts from
 * @param max how many calls a day it may make
 */
public record Reload(double minutes, List<String> depots, int max) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public Reload {
        depots = List.copyOf(depots);
        Require.amount(minutes, "The time for a reload");
        Require.amount(max, "The number of reloads");
    }

    /** At its own depot, as often as it likes. */
    public static Reload taking(double minutes) {
        return new Reload(minutes, List.of(), UNLIMITED);
    }
}
