package evenroute.benchmark;

import evenroute.app.open.ListOptions;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.app.open.WholesaleSample;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.value.Conventions;
import evenroute.library.Evenroute;
import evenroute.library.Firm;
import evenroute.library.Planner;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Units;
import evenroute.testing.PublicData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * How fair a week ends, and at what price, when each day's recommended plan is driven and recorded in a firm's file.
 * Searches are counted in iterations on one thread, so the figures repeat. The arguments are the iterations for each
 * stop, and a number to add to the weeks' seeds.
 */
public final class WeekBenchmark {
    private static final double MOST_GAP = 15;
    private static final double MOST_EXTRA = 0.01;

    /** With its breaks and reloads, an iteration takes about so many times as long. */
    private static final int WHOLESALERS_COST = 8;

    private final Path folder;
    private final int iterationsAStop;

    /** One way of planning a week, with a firm's file of its own. */
    private final class Tally {
        private final Firm firm;
        private double distance;
        private LocalDate last = LocalDate.EPOCH;

        Tally(String period) {
            firm = Firm.at(folder.resolve(UUID.randomUUID() + ".json"));
            firm.setPeriod(period);
        }

        /** An empty Friday in the week before, as a firm that records its days would have. It is no part of the period. */
        void showHabit(Problem monday) {
            Problem friday =
                    monday.withUnits(Units.clockTimesOn(monday.units().date().minusDays(3))
                            .withLoads(monday.units().loads()));
            firm.record(friday, Evenroute.judge(friday, Plan.EMPTY));
        }

        void drive(Problem day, JudgedPlan plan) {
            firm.record(day, plan);
            distance += plan.distance();
            last = day.units().date();
        }

        double gap() {
            Collection<Double> ahead = firm.workAhead(last).values();
            return Collections.max(ahead) - Collections.min(ahead);
        }

        String figures(Tally shortest) {
            return String.format(Locale.ROOT, "%.0f min, %+.2f%%", gap(), 100 * extraOver(shortest));
        }

        double extraOver(Tally shortest) {
            return distance / shortest.distance - 1;
        }
    }

    private WeekBenchmark(Path folder, int iterationsAStop) {
        this.folder = folder;
        this.iterationsAStop = iterationsAStop;
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("evenroute-week");
        try {
            WeekBenchmark benchmark = new WeekBenchmark(folder, args.length > 0 ? Integer.parseInt(args[0]) : 800);
            long seed = args.length > 1 ? Long.parseLong(args[1]) : 0;
            System.out.println("| Week | Five shortest plans | Without the record | With it | Aim |");
            for (int vans : List.of(4, 6, 8)) {
                for (boolean withHours : List.of(false, true)) {
                    GeneratedWeek week = new GeneratedWeek(vans, withHours, false, ++seed);
                    benchmark.report(week.name(), week.days());
                }
            }
            GeneratedWeek uneven = new GeneratedWeek(6, false, true, ++seed);
            benchmark.report(uneven.name(), uneven.days());
            if (Files.exists(PublicData.folder().resolve("wholesaler"))
                    && Files.exists(PublicData.folder().resolve("osm"))) {
                benchmark.report("The wholesaler", benchmark.wholesaler());
            }
        } finally {
            Folders.delete(folder);
        }
    }

    private void report(String name, List<Problem> days) {
        Tally shortest = new Tally("off");
        Tally without = new Tally("off");
        Tally with = new Tally("week");
        with.showHabit(days.get(0));
        for (Problem day : days) {
            Problem carrying = with.firm.prepare(day, Resource.WORK);
            Front alone = solve(day, Goal.DEFAULT);
            Front remembering = solve(carrying, Goal.DEFAULT);
            Front forDistance = solve(day, Goal.DEFAULT.withObjectives(Objective.DISTANCE));
            // The shortest that any of the three found, so that a weak search cannot flatter the price.
            List<JudgedPlan> found = Stream.of(forDistance, alone, remembering)
                    .map(front -> Evenroute.judge(day, front.shortest().plan()))
                    .toList();
            if (found.stream().map(plan -> plan.unserved().size()).distinct().count() > 1) {
                throw new IllegalStateException(
                        name + ": the searches serve different stops. Give them more iterations.");
            }
            shortest.drive(day, Collections.min(found, Comparator.comparingDouble(JudgedPlan::distance)));
            without.drive(day, alone.recommended());
            with.drive(carrying, remembering.recommended());
        }
        boolean met = with.gap() <= MOST_GAP && with.extraOver(shortest) <= MOST_EXTRA;
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f min, %.0f km | %s | %s | %s |%n",
                name,
                shortest.gap(),
                shortest.distance,
                without.figures(shortest),
                with.figures(shortest),
                met ? "met" : "**missed**");
    }

    private Front solve(Problem day, Goal goal) {
        long iterations =
                (long) iterationsAStop * day.stops().size() / (day.roads().isPresent() ? WHOLESALERS_COST : 1);
        return Planner.of(day)
                .withGoal(goal)
                .withThreads(1)
                .withIterations(Math.max(1, iterations))
                .solve();
    }

    private List<Problem> wholesaler() {
        Path data = PublicData.folder();
        ListOptions list = new ListOptions(
                DaySetup.on(LocalDate.of(2027, 1, 11)).with(Option.DEPOT_AT, WholesaleSample.DEPOT),
                Conventions.USUAL,
                null,
                null,
                Map.of(),
                Map.of(ListOptions.Part.FLEET, data.resolve("wholesaler/fleet.csv")));
        return Stream.of("mon", "tue", "wed", "thu", "fri")
                .map(day ->
                        Opening.open(data.resolve("wholesaler/" + day + ".csv"), OpenOptions.DEFAULTS.withList(list)))
                .map(day -> Evenroute.onRoads(day, data.resolve("osm/andorra.osm.pbf"), folder.resolve("maps"))
                        .problem())
                .toList();
    }
}
