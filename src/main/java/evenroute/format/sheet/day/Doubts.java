package evenroute.format.sheet.day;

import evenroute.evaluation.internal.Figures;
import evenroute.format.NightWork;
import evenroute.format.PlaceSpread;
import evenroute.format.sheet.plausibility.DayLength;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.VehicleType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Keeps a day's warnings true as it is edited. One about the day itself, such as a stop far out, goes when its cause
 * does. One about how a file was read stays.
 */
public final class Doubts {
    /** Something doubtful in a problem, by the words in which warnings speak of it. */
    private record Doubt(List<String> wordings) {
        Doubt(String... wordings) {
            this(List.of(wordings));
        }

        boolean isIn(String warning) {
            return wordings.stream().anyMatch(warning::contains);
        }
    }

    static final String NO_POSITION = " has no position, so it is left unserved.";
    static final String NO_SOLOMON_CAPACITY = "Solomon's columns do not hold the capacity, so vehicles have no limit.";

    /** Warnings about a cell of the window's own lists are worked out anew with each edit. */
    private static final Pattern OWN_CELL =
            Pattern.compile("(?:Stops|Depots|Vehicles|" + ProblemLists.OPEN_DAY + "), row ");

    private Doubts() {}

    /** The day as it was changed, with those of its warnings that still hold, and then the change's own. */
    public static Scenario revised(Scenario day, Problem changed, List<String> fresh) {
        Set<Doubt> standing = of(changed);
        List<Doubt> gone = of(day.problem()).stream()
                .filter(doubt -> !standing.contains(doubt))
                .toList();
        List<String> warnings = new ArrayList<>(day.warnings());
        warnings.removeIf(warning ->
                OWN_CELL.matcher(warning).lookingAt() || gone.stream().anyMatch(doubt -> doubt.isIn(warning)));
        List<Doubt> told = standing.stream()
                .filter(doubt -> warnings.stream().anyMatch(doubt::isIn))
                .toList();
        fresh.stream()
                .filter(warning -> !warnings.contains(warning) && told.stream().noneMatch(doubt -> doubt.isIn(warning)))
                .forEach(warnings::add);
        return new Scenario(changed, day.tolerances(), day.baselines(), day.note(), warnings);
    }

    private static Set<Doubt> of(Problem problem) {
        Set<Doubt> doubts = new HashSet<>();
        PlaceSpread spread = new PlaceSpread(problem.places(), problem.isGeographic());
        for (Place place : problem.places()) {
            spread.doubtAbout(place)
                    .ifPresent(words -> doubts.add(new Doubt(
                            "\"" + place.id() + "\" " + words,
                            Site.called(false, place.id(), place.name()) + " " + words,
                            Site.called(true, place.id(), place.name()) + " " + words)));
        }
        missingSkills(problem.stops(), problem.fleet()).ifPresent(words -> doubts.add(new Doubt(words)));
        DayLength.doubtAbout(problem).ifPresent(words -> doubts.add(new Doubt(words)));
        List<String> loads = problem.units().loads();
        IntStream.range(0, loads.size())
                .filter(kind -> problem.fleet().stream()
                        .allMatch(type -> Double.isInfinite(type.vehicle().capacity(kind))))
                .forEach(kind -> doubts.add(new Doubt(
                        noCapacity(loads.get(kind).isEmpty() ? "load" : loads.get(kind)), NO_SOLOMON_CAPACITY)));
        for (Stop stop : problem.stops()) {
            if (stop.lacksPosition()) {
                doubts.add(new Doubt(Site.called(false, stop.id(), stop.place().name()) + NO_POSITION));
            }
            if (stop.service() > StopRows.LONGEST_LIKELY_SERVICE) {
                doubts.add(new Doubt(longService(stop.service())));
            }
            stop.windows().stream()
                    .filter(window -> window.hasStart() && window.hasEnd() && window.to() > NightWork.MINUTES_A_DAY)
                    .forEach(window -> doubts.add(new Doubt(WorkingDay.readAs(window))));
        }
        return doubts;
    }

    static String noCapacity(String load) {
        return "No column gives a capacity in " + load + ", so it has no limit.";
    }

    static String longService(double minutes) {
        return " is read as " + Figures.number(minutes / 60, 1) + " hours of service.";
    }

    static Optional<String> missingSkills(List<Stop> stops, List<VehicleType> fleet) {
        Set<String> missing = new TreeSet<>();
        stops.forEach(stop -> missing.addAll(stop.skills()));
        fleet.forEach(type -> missing.removeAll(type.vehicle().skills()));
        long unservable = stops.stream()
                .filter(stop -> !Collections.disjoint(stop.skills(), missing))
                .count();
        return unservable == 0
                ? Optional.empty()
                : Optional.of(Figures.count(unservable, "stop")
                        + " will be left unserved for skills that no vehicle has: " + SiteIds.some(missing) + ".");
    }
}
