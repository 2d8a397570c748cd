package evenroute.format.sheet.remembered;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.day.PrintChoice;
import evenroute.model.GreatCircles;
import evenroute.model.Problem;
import evenroute.model.StraightLines;
import evenroute.model.internal.RoadSetup;
import evenroute.model.internal.Roads;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a list of orders does not say, and is the same from day to day.
 *
 * @param answers as typed, for the depot, number of vehicles, shift, service time, speed, margin, currency and roads
 * @param capacities as typed, by the name of the load
 * @param vehiclesListed whether the vehicles come from their list, and not from the answers
 * @param distances the path of the table's file, or empty, as for the times
 * @param layouts newest first
 */
public record ImportSettings(
        Map<Option, String> answers,
        Map<String, String> capacities,
        boolean vehiclesListed,
        KeptList depots,
        KeptList vehicles,
        String distances,
        String times,
        List<RememberedColumns> layouts) {
    public static final ImportSettings NONE =
            new ImportSettings(Map.of(), Map.of(), false, KeptList.NONE, KeptList.NONE, "", "", List.of());

    private static final int MOST_LAYOUTS = 20;

    public ImportSettings {
        answers = answers.entrySet().stream()
                .filter(answer -> !answer.getValue().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        capacities = Map.copyOf(capacities);
        layouts = List.copyOf(layouts);
    }

    /** Empty if there is none. */
    public String answer(Option option) {
        return answers.getOrDefault(option, "");
    }

    public Optional<RoadSetup> roads() {
        return KeptRoads.parse(answer(Option.ROADS));
    }

    /** With a day's depots and vehicles. Whoever is off that day is back, and the regular drivers keep their hours. */
    public ImportSettings withListsOf(Problem day, boolean listed) {
        return withLists(listed, KeptList.depotsOf(day), RegularFleet.restored(KeptList.vehiclesOf(day), vehicles));
    }

    /** With what lasts of a day: its depots, vehicles, speed, roads, margin, currency and printed columns. */
    public ImportSettings following(Problem day) {
        ImportSettings lists = withListsOf(day, true);
        ImportSettings settings = withLists(
                        vehiclesListed || !lists.vehicles.equals(vehicles), lists.depots, lists.vehicles)
                .withAnswer(Option.ROADS, KeptRoads.textOf(day.roads().map(Roads::setup)))
                .withAnswer(Option.MARGIN, day.margin() == 0 ? "" : Figures.number(day.margin(), 2))
                .withAnswer(Option.CURRENCY, day.currency());
        double pace = day.travel() instanceof GreatCircles globe
                ? globe.pace()
                : day.travel() instanceof StraightLines plane ? plane.pace() : 0;
        if (pace > 0 && day.units().metric()) {
            settings = settings.withAnswer(Option.SPEED, Figures.number(60 / pace, 3));
        }
        if (!day.printedColumns().isEmpty()) {
            settings = settings.withAnswer(Option.PRINT, PrintChoice.textOf(day.printedColumns()));
        }
        return lists.depots.equals(depots) ? settings : settings.withAnswer(Option.DEPOT, "");
    }

    /** With the lasting edits between two states of one day. Settings that have no fleet yet take all of that day's. */
    public ImportSettings withEdits(Problem opened, Problem edited) {
        if (!hasFleet()) {
            return withoutFleet().following(opened).following(edited);
        }
        ImportSettings then = following(opened);
        ImportSettings before = then.withLists(vehiclesListed, then.depots, then.vehicles);
        return withChanges(before, before.following(edited));
    }

    public boolean hasFleet() {
        return !vehicles.rows().isEmpty();
    }

    /** So that the next fleet's hours and counts are taken as the regular ones. */
    public ImportSettings withoutFleet() {
        return withLists(vehiclesListed, depots, KeptList.NONE);
    }

    public ImportSettings withAnswer(Option option, String text) {
        Map<Option, String> changed = new HashMap<>(answers);
        changed.put(option, text);
        return new ImportSettings(changed, capacities, vehiclesListed, depots, vehicles, distances, times, layouts);
    }

    /** The layout replaces any earlier one for the same kind of file. */
    public ImportSettings withLayout(RememberedColumns layout) {
        List<RememberedColumns> newer = Stream.concat(
                        Stream.of(layout), layouts.stream().filter(old -> !old.fits(layout.titles())))
                .limit(MOST_LAYOUTS)
                .toList();
        return new ImportSettings(answers, capacities, vehiclesListed, depots, vehicles, distances, times, newer);
    }

    /** With the changes that another window made from the earlier settings to the later, and none of its stale parts. */
    public ImportSettings withChanges(ImportSettings earlier, ImportSettings later) {
        ImportSettings merged = new ImportSettings(
                Merge.entries(earlier.answers, later.answers, answers),
                Merge.entries(earlier.capacities, later.capacities, capacities),
                Merge.value(earlier.vehiclesListed, later.vehiclesListed, vehiclesListed),
                Merge.rows(earlier.depots, later.depots, depots),
                Merge.rows(earlier.vehicles, later.vehicles, vehicles),
                Merge.value(earlier.distances, later.distances, distances),
                Merge.value(earlier.times, later.times, times),
                layouts);
        for (int i = later.layouts.size() - 1; i >= 0; i--) {
            if (!earlier.layouts.contains(later.layouts.get(i))) {
                merged = merged.withLayout(later.layouts.get(i));
            }
        }
        return merged;
    }

    private ImportSettings withLists(boolean listed, KeptList newDepots, KeptList newVehicles) {
        return new ImportSettings(answers, capacities, listed, newDepots, newVehicles, distances, times, layouts);
    }
}
