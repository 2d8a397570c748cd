package evenroute.format.sheet.day;

import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Coordinates;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.CellRef;
import evenroute.model.Place;
import evenroute.model.TravelTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the stops and depots of all a day's lists, and the depots that only the settings name. */
final class DaySites {
    private final DayLists lists;
    private final DaySetup setup;
    private final List<Finding> findings;
    private final List<Site> sites = new ArrayList<>();
    private final Set<String> homes = new LinkedHashSet<>();
    private final boolean geographic;

    DaySites(
            DayLists lists,
            DaySetup setup,
            List<ListCells> places,
            Function<ListCells, SiteRows> reader,
            KnownCustomers customers,
            List<Finding> findings) {
        this.lists = lists;
        this.setup = setup;
        this.findings = findings;
        this.geographic = checkedGeography(places);
        SiteIds namer = new SiteIds(places);
        List<List<String>> ids = places.stream().map(namer::of).toList();
        List<String> unlisted = findNamedDepots(places, ids);
        List<Site> spareDepots = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            ListCells list = places.get(i);
            list.checkShape();
            (list.listing().kind() == ListKind.DEPOTS ? spareDepots : sites)
                    .addAll(reader.apply(list).read(ids.get(i), homes));
        }
        sites.replaceAll(site -> customers.placed(site, geographic));
        Set<String> listed = depots().stream().map(Site::id).collect(Collectors.toSet());
        spareDepots.removeIf(depot -> listed.contains(depot.id()));
        sites.addAll(0, spareDepots);
        addUnlistedDepots(unlisted);
        checkIds();
        PositionChecks.check(sites, geographic);
    }

    List<Site> all() {
        return sites;
    }

    List<Site> depots() {
        return sites.stream().filter(Site::depot).toList();
    }

    /** The depots for vehicles that name none: those that the settings name, or else all. Never empty. */
    List<String> homes() {
        List<String> ids = homes.isEmpty() ? depots().stream().map(Site::id).toList() : List.copyOf(homes);
        return ids.isEmpty() ? List.of("depot") : ids;
    }

    boolean inStraightLines() {
        return setup.roads().isEmpty()
                && !lists.hasTables()
                && (lists.base() == null || !(lists.base().travel() instanceof TravelTable));
    }

    boolean areGeographic() {
        return geographic;
    }

    private boolean checkedGeography(List<ListCells> places) {
        List<ListCells> placed = places.stream()
                .filter(list -> list.isGeographic() || list.isPlanar())
                .toList();
        boolean onGlobe = lists.base() != null
                ? lists.base().isGeographic()
                : placed.isEmpty() || placed.get(0).isGeographic();
        placed.stream()
                .filter(list -> list.isGeographic() != onGlobe)
                .forEach(list -> list.whole()
                        .error(
                                "The other places have "
                                        + (onGlobe
                                                ? "latitude and longitude, but these have x and y"
                                                : "x and y, but these have latitude and longitude")
                                        + ". Give all in the same way.",
                                Option.COLUMN));
        return onGlobe
                && (lists.base() != null
                        || !placed.isEmpty()
                        || setup.has(Option.DEPOT_AT)
                        || setup.roads().isPresent());
    }

    /** Notes the rows that the settings name as depots, and returns the names that no row has. */
    private List<String> findNamedDepots(List<ListCells> places, List<List<String>> ids) {
        List<String> unlisted = new ArrayList<>();
        if (setup.has(Option.DEPOT)) {
            var finder = SiteIds.finder(ids.stream().flatMap(List::stream).toList());
            for (String name : setup.all(Option.DEPOT)) {
                String id = Cell.of(name).text();
                finder.apply(id).ifPresentOrElse(homes::add, () -> unlisted.add(id));
            }
        } else if (!setup.has(Option.DEPOT_AT)
                && places.size() == 1
                && places.get(0).listing().isSolomon()) {
            ids.get(0).stream().findFirst().ifPresent(homes::add);
        }
        return unlisted;
    }

    private void addUnlistedDepots(List<String> unlisted) {
        CellRef at = setup.spot(Option.DEPOT_AT, findings);
        if (!at.isEmpty()) {
            String id = unlisted.isEmpty() ? freeDepotId() : unlisted.remove(0);
            String text = setup.text(Option.DEPOT_AT).strip();
            boolean isAddress = setup.roads().isPresent() && text.matches("(?s).*\\p{L}{3}.*");
            Place place = isAddress
                    ? new Place(id, "", text, null)
                    : new Place(
                            id,
                            "",
                            "",
                            Coordinates.pair(at, geographic, "The depot").orElse(null));
            addDepot(Site.depotAt(place, at, !isAddress));
        }
        for (String id : unlisted) {
            CellRef ref = CellRef.setting(findings, Option.DEPOT, id);
            if (lists.hasTables()) {
                addDepot(Site.depotAt(Place.withoutPosition(id), ref, false));
            } else {
                ref.error("No row has the id \"" + id + "\", so it cannot be the depot. Give one of "
                        + SiteIds.some(sites.stream().map(Site::id).toList())
                        + ", or the depot's position. An address needs a map of roads.");
            }
        }
        if (depots().isEmpty() && unlisted.isEmpty()) {
            CellRef.whole(findings, "")
                    .error(
                            "There is no depot. Give its position, or the id of its row, or write \"depot\" in a column \"type\".",
                            Option.DEPOT_AT,
                            Option.DEPOT);
        }
    }

    private String freeDepotId() {
        Set<String> taken = sites.stream().map(Site::id).collect(Collectors.toSet());
        return Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? "depot" : "depot-" + n)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    private void addDepot(Site depot) {
        sites.add(0, depot);
        homes.add(depot.id());
    }

    private void checkIds() {
        Map<String, CellRef> first = new HashMap<>();
        for (Site site : sites) {
            CellRef own = site.idSpot();
            CellRef earlier = first.putIfAbsent(site.id(), own);
            if (earlier != null) {
                own.error("\"" + site.id() + "\" is also the id in row " + earlier.row()
                        + (earlier.source().equals(own.source()) ? "" : " of " + earlier.source())
                        + ". Give each row its own.");
            }
        }
    }
}
