package evenroute.format.sheet.day;

import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lists and tables that make up a day.
 *
 * @param places lists of stops and of depots; a depot in a list of stops replaces one with its id in a list of depots
 * @param vehicles absent for a uniform fleet
 * @param conventions of the tables
 * @param base the problem being changed, whose travel, units and kinds of load stay
 */
public record DayLists(
        String name,
        List<Listing> places,
        @Nullable Listing vehicles,
        @Nullable Grid distances,
        @Nullable Grid times,
        Conventions conventions,
        @Nullable Problem base) {

    public DayLists {
        places = List.copyOf(places);
    }

    DayLists with(List<Listing> otherPlaces, @Nullable Listing otherVehicles) {
        return new DayLists(name, otherPlaces, otherVehicles, distances, times, conventions, base);
    }

    boolean hasTables() {
        return distances != null || times != null;
    }
}
