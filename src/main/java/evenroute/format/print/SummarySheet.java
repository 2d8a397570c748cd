package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.drawing.Point;
import evenroute.drawing.chart.WorkloadBars;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.evaluation.internal.fairness.GapCause;
import evenroute.evaluation.internal.fairness.OverlongDay;
import evenroute.format.Handout;
import evenroute.format.ReportedGaps;
import evenroute.format.RouteWording;
import evenroute.format.TradeOffSentence;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.model.Stop;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The whole plan, for whoever answers for it: what it saves, what was traded for it, and who does what. */
final class SummarySheet {
    private static final double CHART_HEIGHT = 215;
    private static final double BARS_HEIGHT = 100;

    /** With more vehicles than this, each chart of workloads takes the page's width. */
    private static final int MOST_BARS_IN_HALF = 14;

    private final Handout handout;
    private final JudgedPlan plan;
    private final Figures figures;
    private final PrintWording phrases;

    SummarySheet(Handout handout) {
        this.handout = handout;
        this.plan = handout.plan();
        this.figures = handout.figures();
        this.phrases = new PrintWording(handout);
    }

    void printOn(Booklet booklet) {
        booklet.title(phrases.day(), INKS.ink());
        booklet.keyFigures(keyFigures());
        booklet.write(StyledText.plain(Wording.of(handout.courier(), figures)));
        printFairness(booklet);
        printSavings(booklet);
        for (String shortfall : handout.shortfalls()) {
            booklet.write(StyledText.alarm(shortfall));
        }
        booklet.write(StyledText.aside(handout.scenario().note()));
        booklet.heading("Routes and trade-offs", CHART_HEIGHT);
        booklet.draw(List.of(PrintedMaps.of(handout), TradeOffChart.of(handout)), CHART_HEIGHT);
        if (!plan.routes().isEmpty()) {
            printWorkloads(booklet);
            new VehicleTable(handout).printOn(booklet);
        }
        if (!handout.missed().isEmpty()) {
            printUnserved(booklet);
        }
        if (!handout.courier().isEmpty()) {
            printCourier(booklet);
        }
    }

    private Map<String, String> keyFigures() {
        Balance balance = handout.goal().balance();
        int stops = handout.problem().stops().size();
        double imbalance = plan.balance(balance);
        Map<String, String> key = new LinkedHashMap<>();
        Objective total = handout.goal().minimised();
        if (total != Objective.DISTANCE) {
            key.put(
                    Wording.capital(Wording.of(total)),
                    total == Objective.TIME ? phrases.duration(plan.time()) : phrases.cost(plan.cost()));
        }
        key.put("Distance", phrases.distance(plan.distance()));
        key.put("Vehicles", Integer.toString(plan.vehicles()));
        int trips = plan.routes().stream().mapToInt(JudgedRoute::trips).sum();
        if (trips > plan.vehicles()) {
            key.put("Trips", Integer.toString(trips));
        }
        key.put("Stops served", (stops - handout.missed().size()) + " of " + stops);
        if (Double.isFinite(imbalance)) {
            key.put(Wording.capital(Wording.of(balance)), phrases.balance(imbalance, balance));
        }
        if (plan.cost() > 0 && Double.isFinite(plan.cost())) {
            key.putIfAbsent("Cost", phrases.cost(plan.cost()));
        }
        return key;
    }

    private void printFairness(Booklet booklet) {
        Front front = handout.front();
        booklet.write(StyledText.plain(plan.routes().isEmpty() ? "" : Wording.hours(plan, figures)));
        if (front.allPlans().size() > 1 && front.allPlans().contains(plan)) {
            booklet.write(StyledText.plain(new TradeOffSentence(front, figures).of(plan) + "."));
        }
        booklet.write(StyledText.plain(GapCause.of(handout.judge(), front, plan).orElse("")));
        booklet.write(StyledText.alarm(OverlongDay.in(plan, handout.judge())
                .map(day -> day.describe(figures))
                .orElse("")));
    }

    private void printSavings(Booklet booklet) {
        Objective total = handout.goal().minimised();
        for (Map.Entry<String, JudgedPlan> named : handout.baselines().entrySet()) {
            JudgedPlan baseline = named.getValue();
            if (baseline.equals(plan) || !Double.isFinite(baseline.distance())) {
                continue;
            }
            Optional<String> saving = Wording.saving(plan, named.getKey(), baseline, handout.goal(), figures);
            if (saving.isPresent()) {
                booklet.write(StyledText.strong(Wording.capital(saving.get()))
                        .in(plan.total(total) < baseline.total(total) ? INKS.good() : INKS.ink()));
            }
            String flaws = baseline.isValid()
                    ? ""
                    : " · breaks " + Figures.count(baseline.violations().size(), "rule");
            booklet.write(StyledText.aside(
                    named.getKey() + ": " + Wording.summary(baseline, handout.goal(), figures) + flaws));
            booklet.skip(4);
        }
    }

    private void printWorkloads(Booklet booklet) {
        List<PrintedDrawing> charts = ReportedGaps.worthShowing(handout.goal()).stream()
                .filter(resource -> plan.routes().stream().anyMatch(route -> route.workload(resource) > 0))
                .filter(resource -> !repeatsAnother(resource))
                .sorted(Comparator.comparing(
                        resource -> resource != handout.goal().balance().resource()))
                .map(this::barsOf)
                .toList();
        int abreast = plan.vehicles() > MOST_BARS_IN_HALF ? 1 : 2;
        booklet.heading("Workloads", BARS_HEIGHT);
        for (int first = 0; first < charts.size(); first += abreast) {
            booklet.draw(charts.subList(first, Math.min(charts.size(), first + abreast)), BARS_HEIGHT);
        }
    }

    /** Of work and time, the one that the goal is about will do, since the table of vehicles has both. */
    private boolean repeatsAnother(Resource resource) {
        Goal goal = handout.goal();
        Resource kept = goal.balance().resource() == Resource.DURATION ? Resource.DURATION : Resource.WORK;
        return (resource == Resource.DURATION || resource == Resource.WORK)
                && resource != kept
                && !goal.tolerances().containsKey(resource);
    }

    private PrintedDrawing barsOf(Resource resource) {
        Double limit = handout.goal().tolerances().get(resource);
        OptionalDouble tolerance = limit == null ? OptionalDouble.empty() : OptionalDouble.of(limit);
        String title =
                Wording.heading(Wording.of(resource), resource == Resource.STOPS ? "" : figures.unitOf(resource));
        return (width, height) -> new WorkloadBars(plan, resource, tolerance, figures, new Point(0, 0), width, height)
                .shapes(title, PrintedMaps.styleOf(handout));
    }

    private void printUnserved(Booklet booklet) {
        Map<String, String> reasons = UnservedReasons.of(handout.judge(), plan);
        booklet.heading("Unserved stops", 60);
        new PrintedTable<>(booklet, handout.missed())
                .widening("Stop", this::linesOf)
                .words("Why", stop -> List.of(StyledText.plain(reasons.getOrDefault(stop.id(), ""))))
                .print();
    }

    private void printCourier(Booklet booklet) {
        booklet.heading("Left to a courier", 60);
        new PrintedTable<>(booklet, handout.courier().stops())
                .widening("Stop", this::linesOf)
                .words("Window", stop -> List.of(StyledText.plain(figures.windows(stop))))
                .figures("Deliver", stop -> List.of(StyledText.plain(Wording.amounts(stop.demand(), figures))))
                .figures("Collect", stop -> List.of(StyledText.plain(Wording.amounts(stop.pickup(), figures))))
                .figures(
                        "Fee",
                        stop -> List.of(
                                StyledText.plain(figures.money(stop.fee().orElseThrow()))))
                .print();
    }

    private List<CellPart> linesOf(Stop stop) {
        return new VisitText(List.of(stop), handout.problem())
                .parts(order -> "", order -> RouteWording.shipmentAt(order, handout.judge()));
    }
}
