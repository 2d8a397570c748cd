package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Coordinates;
import evenroute.format.sheet.column.ListRow;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.plausibility.PlaneScale;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.Numbers;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Rounding;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import evenroute.model.TravelTable;
import evenroute.model.internal.UsualSpeed;
import java.util.List;

/** Works out travel for a day: on roads, from its tables, from the problem being changed, or in straight lines. */
final class DayTravel {
    private final DayLists lists;
    private final DaySetup setup;
    private final List<Site> sites;
    private final List<Finding> findings;
    private final boolean geographic;
    private final boolean clock;
    private final double pace;

    /** Without a clock or a speed, driving takes as long as it is far. */
    DayTravel(
            DayLists lists,
            DaySetup setup,
            List<Site> sites,
            boolean geographic,
            boolean clock,
            List<Finding> findings) {
        this.lists = lists;
        this.setup = setup;
        this.sites = sites;
        this.findings = findings;
        this.geographic = geographic;
        this.clock = clock;
        this.pace = setup.spot(Option.SPEED, findings)
                .read(cell -> 60 / speed(cell))
                .orElse(clock ? UsualSpeed.PACE : 1);
    }

    private static double speed(Cell cell) {
        Cell number = Cell.of(cell.folded().replaceFirst(" ?(km/?h|kph|mph)$", ""));
        double speed = Numbers.isNumber(number) && Numbers.unitOf(number).isEmpty() ? Numbers.decimal(number) : 0;
        if (speed < 0.001) {
            throw new BadValue(cell, "is not a speed. Write it in km/h, such as 30, or as 20 mph.");
        }
        return cell.folded().endsWith("mph") ? DistanceUnit.MILES.toKm(speed) : speed;
    }

    Travel read() {
        if (setup.roads().isPresent()) {
            checkFitForRoads();
            return TravelTable.unmeasured(setup.roads().get());
        }
        if (lists.hasTables()) {
            return new DayTables(lists, places(), findings).read(pace, geographic, clock);
        }
        Travel travel = lists.base() == null ? straightLines() : lists.base().travel();
        if (travel instanceof TravelTable table && table.roads().isPresent()) {
            requirePositionsOrAddresses();
        } else if (travel instanceof TravelTable) {
            sites.stream()
                    .filter(site -> !travel.knows(site.place()))
                    .forEach(
                            site -> site.idSpot()
                                    .error(
                                            site.called()
                                                    + " is not in this problem's table of distances. Use an id that is, or import the day with a table that has it."));
        } else {
            requirePositions();
        }
        return travel;
    }

    private List<Place> places() {
        return sites.stream().map(Site::place).toList();
    }

    private Travel straightLines() {
        if (clock && !geographic) {
            new PlaneScale(places()).checkForMetres(CellRef.whole(findings, ""));
        }
        return geographic ? new GreatCircles(pace) : new StraightLines(Rounding.EXACT, pace);
    }

    private void checkFitForRoads() {
        CellRef day = CellRef.whole(findings, "");
        if (lists.hasTables()) {
            day.error("Both a table and the roads give the travel. Keep one of them.", Option.ROADS, Option.DISTANCES);
        } else if (!geographic) {
            day.error(
                    "Roads need latitudes and longitudes, and the places have x and y. If those are degrees, say so for both columns.",
                    Option.COLUMN,
                    Option.ROADS);
        } else {
            requirePositionsOrAddresses();
        }
        if (setup.has(Option.SPEED)) {
            day.note("The speed is not used, since the roads give the times.", Option.SPEED);
        }
    }

    private void requirePositionsOrAddresses() {
        sites.stream()
                .filter(site -> !site.positioned() && site.place().address().isBlank())
                .forEach(site -> (site.positionSpot().column() >= 0 ? site.positionSpot() : site.idSpot())
                        .error(site.called() + " has no position and no address. Give it one of them.", Option.COLUMN));
    }

    private void requirePositions() {
        for (Listing list : lists.places()) {
            // The firm may know where its customers are.
            List<Site> own = sites.stream()
                    .filter(site -> site.idSpot().source().equals(list.source()))
                    .toList();
            if (!Coordinates.areGeographic(list)
                    && !Coordinates.arePlanar(list)
                    && own.stream().anyMatch(Site::positioned)) {
                own.stream()
                        .filter(site -> !site.positioned())
                        .forEach(
                                site -> site.idSpot()
                                        .error(
                                                site.called()
                                                        + " is not a known customer, and has no position. Check its name, or add columns for its position."));
            } else if (!Coordinates.areGeographic(list)
                    && !Coordinates.arePlanar(list)
                    && !list.rows().isEmpty()) {
                CellRef.whole(findings, list.source())
                        .error(
                                (list.has(Field.ADDRESS)
                                                ? "There are addresses but no positions. To have them looked up, choose a map of roads."
                                                : "There are no positions.")
                                        + " Without a map, planning needs columns of latitude and longitude, or of x and y, or a table of distances or times between the stops.",
                                list.has(Field.ADDRESS) ? Option.ROADS : Option.COLUMN,
                                Option.DISTANCES);
            }
        }
        boolean othersArePlaced = sites.stream().anyMatch(site -> !site.depot() && site.positioned());
        for (Site site : sites) {
            if (!site.positioned() && site.positionSpot().column() >= 0 && hasPositionColumns(site)) {
                String remedy = " Fill in its " + (geographic ? "latitude and longitude." : "x and y.");
                if (site.depot() || !othersArePlaced || isTypedIn(site)) {
                    site.positionSpot().error(site.called() + " has no position." + remedy);
                } else {
                    site.positionSpot().warn(site.called() + Doubts.NO_POSITION + remedy);
                }
            }
        }
    }

    /** What is added to an open day, or changed in it, can be put right at once. */
    private boolean isTypedIn(Site site) {
        ListRow row = site.row();
        return lists.base() != null && row != null && row.isEdited(Field.LAT, Field.LON, Field.X, Field.Y);
    }

    private boolean hasPositionColumns(Site site) {
        return lists.places().stream()
                .anyMatch(list -> list.source().equals(site.idSpot().source())
                        && (Coordinates.areGeographic(list) || Coordinates.arePlanar(list)));
    }
}
