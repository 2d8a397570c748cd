package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Coordinates;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.column.ListRow;
import evenroute.format.sheet.column.RowType;
import evenroute.format.sheet.column.Spans;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.WrittenSpan;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads where the rows of one list of stops or depots are, and which of them are depots. */
final class SiteRows {
    private final ListCells list;
    private final Spans spans;
    private final List<Depot> openDepots;
    private final List<Place> openPlaces;

    /** With the problem that the list may show. */
    SiteRows(ListCells list, Spans spans, @Nullable Problem base) {
        this.list = list;
        this.spans = spans;
        openDepots = base == null ? List.of() : base.depots();
        openPlaces = base == null || list.listing().kind() == ListKind.DEPOTS
                ? openDepots.stream().map(Depot::place).toList()
                : base.stops().stream().map(Stop::place).toList();
    }

    static boolean isMarkedAsDepot(ListCells list, Row row) {
        return list.listing().kind() == ListKind.DEPOTS
                || RowType.of(list.cell(row, Field.TYPE)) == RowType.DEPOT
                || RowType.isDepot(list.cell(row, Field.IS_DEPOT)).orElse(false);
    }

    /** The ids are those of the rows, and the depots are those that the user named. */
    List<Site> read(List<String> ids, Set<String> depots) {
        List<Site> sites = new ArrayList<>();
        for (ListRow row : list.listRows()) {
            String id = ids.get(sites.size());
            sites.add(site(row, id, depots.contains(id) || isMarkedAsDepot(list, row.row())));
        }
        return sites;
    }

    private Site site(ListRow row, String id, boolean depot) {
        CellRef flag = row.at(Field.IS_DEPOT);
        if (RowType.isDepot(flag.cell()).isEmpty()) {
            flag.error(BadValue.quoted(flag.cell()) + " does not say whether this is a depot. Write yes or no.");
        }
        String name = row.at(Field.NAME).text();
        CellRef spot = Coordinates.spotOf(list, row.row());
        Position position = row.isEdited(Field.LAT, Field.LON, Field.X, Field.Y)
                ? Coordinates.read(list, row.row(), Site.called(depot, id, name))
                        .orElse(null)
                : row.original(openPlaces).orElseThrow().position();
        return new Site(
                new Place(id, name, list.address(row.row()), position),
                depot,
                row,
                depot ? hours(row) : WrittenSpan.OPEN,
                position != null
                        || !spot.isEmpty()
                        || !row.at(Field.LON).isEmpty()
                        || !row.at(Field.Y).isEmpty(),
                row.at(list.indexOf(Field.ID) >= 0 ? Field.ID : Field.NAME),
                spot,
                Spans.spotOf(list, row.row()));
    }

    private WrittenSpan hours(ListRow row) {
        return row.isEdited(Field.FROM, Field.TO)
                ? spans.read(list, row.row())
                : WrittenSpan.of(row.original(openDepots).orElseThrow().hours());
    }
}
