package evenroute.model;

import evenroute.model.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * Somewhere a vehicle goes.
 *
 * @param id unique among a problem's stops and depots, spelled as the input spells it
 * @param name empty if there is none
 * @param address empty if there is none
 * @param position absent where only a table of distances is known, or an address that has not been found
 */
public record Place(
        String id, String name, String address, @Nullable Position position) {
    public Place {
        Require.that(!id.isBlank(), "A stop or depot needs an id.");
    }

    public static Place at(String id, double x, double y) {
        return new Place(id, "", "", new Position(x, y));
    }

    public Place withPosition(@Nullable Position moved) {
        return new Place(id, name, address, moved);
    }

    public static Place withoutPosition(String id) {
        return new Place(id, "", "", null);
    }
}
