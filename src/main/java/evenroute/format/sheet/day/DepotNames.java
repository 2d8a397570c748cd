package evenroute.format.sheet.day;

import evenroute.format.sheet.Option;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds the depot that a cell names: by its id, or else by its name. */
final class DepotNames {
    private final List<Site> depots;
    private final Function<String, Optional<String>> byId;
    private final Optional<String> nameOfOnlyDepot;

    /** The cells are the list's column of depots. */
    DepotNames(List<Site> depots, List<CellRef> column) {
        this.depots = depots;
        byId = SiteIds.finder(ids());
        // A depot that was given by its position has no name, so the one name that the list uses must be its.
        List<String> names = column.stream().map(CellRef::text).distinct().toList();
        boolean unnamed = depots.size() == 1 && depots.get(0).idSpot().about().contains(Option.DEPOT_AT);
        nameOfOnlyDepot = names.stream().findFirst().filter(name -> unnamed && names.size() == 1);
    }

    List<String> ids() {
        return depots.stream().map(Site::id).toList();
    }

    Optional<String> find(Cell cell) {
        if (nameOfOnlyDepot.equals(Optional.of(cell.text()))) {
            return Optional.of(depots.get(0).id());
        }
        return byId.apply(cell.text())
                .or(() -> depots.stream()
                        .filter(depot -> !cell.isEmpty() && depot.place().name().equalsIgnoreCase(cell.text()))
                        .map(Site::id)
                        .findFirst());
    }

    String require(Cell cell) {
        return require(cell, "");
    }

    /** The words follow the depots' ids in the refusal. */
    String require(Cell cell, String otherwise) {
        if (depots.isEmpty()) {
            return "depot"; // That there is no depot has been reported once already.
        }
        return find(cell)
                .orElseThrow(() ->
                        new BadValue(cell, "is not a depot. Write one of: " + SiteIds.some(ids()) + otherwise + "."));
    }
}
