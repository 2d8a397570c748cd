package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.column.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a list of stops says about depots, for asking the user only what is missing. */
public final class DepotRows {
    private final ListCells list;
    private final List<String> ids;

    public DepotRows(Listing listing) {
        list = new ListCells(listing, new ArrayList<>());
        ids = new SiteIds(List.of(list)).of(list);
    }

    /** The ids of the rows that are depots with no more said. */
    public List<String> marked() {
        List<String> marked = IntStream.range(0, ids.size())
                .filter(i -> SiteRows.isMarkedAsDepot(list, list.rows().get(i)))
                .mapToObj(ids::get)
                .toList();
        return marked.isEmpty() && list.listing().isSolomon()
                ? ids.stream().limit(1).toList()
                : marked;
    }

    /** The id of the row with this id, or else with this name. */
    public Optional<String> called(String text) {
        return SiteIds.finder(ids)
                .apply(text)
                .or(() -> IntStream.range(0, ids.size())
                        .filter(i ->
                                list.at(list.rows().get(i), Field.NAME).text().equalsIgnoreCase(text))
                        .mapToObj(ids::get)
                        .findFirst());
    }
}
