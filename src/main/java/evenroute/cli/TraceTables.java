package evenroute.cli;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Balance;
import evenroute.model.Resource;
import evenroute.solver.Progress;
import evenroute.solver.Trace;
import java.util.List;
import java.util.stream.IntStream;

/** How a paper's method got to its front: a few of its generations, or else the plan after each phase. */
final class TraceTables {
    private static final int STEPS = 4;

    private TraceTables() {}

    /** No lines for a method that has neither. */
    static List<String> of(Progress run, Figures figures) {
        Trace trace = run.trace();
        if (!trace.generations().isEmpty()) {
            return generations(trace.generations(), run.front().goal().balance(), figures);
        }
        return trace.phases().isEmpty() ? List.of() : phases(trace.phases(), figures);
    }

    private static List<String> generations(List<Trace.Generation> all, Balance balance, Figures figures) {
        FigureColumns<Trace.Generation> columns = new FigureColumns<>(figures);
        columns.add("least distance", Resource.DISTANCE, each -> each.distance().best());
        columns.add("mean", Resource.DISTANCE, each -> each.distance().mean());
        columns.add("fewest vehicles", each -> TextTable.fixed(each.vehicles().best(), 0));
        columns.add("mean", each -> TextTable.fixed(each.vehicles().mean(), 1));
        columns.add(
                "best " + ReportHeading.nameOf(balance),
                balance,
                each -> each.balance().best());
        columns.add("mean", balance, each -> each.balance().mean());
        TextTable table = columns.newTable("Generation");
        IntStream.rangeClosed(0, STEPS)
                .map(step -> step * (all.size() - 1) / STEPS)
                .distinct()
                .mapToObj(all::get)
                .forEach(each -> table.add(Long.toString(each.number()), columns.of(each), ""));
        return table.lines();
    }

    private static List<String> phases(List<Trace.Phase> phases, Figures figures) {
        FigureColumns<JudgedPlan> columns = new FigureColumns<>(figures);
        columns.add("vehicles", plan -> Integer.toString(plan.vehicles()));
        columns.add("distance", Resource.DISTANCE, JudgedPlan::distance);
        for (Resource resource : List.of(Resource.LOAD, Resource.DURATION)) {
            columns.add(ReportHeading.nameOf(Balance.gapOf(resource)), resource, plan -> plan.gap(resource));
        }
        TextTable table = columns.newTable("Phase");
        phases.forEach(phase -> table.add(phase.name(), columns.of(phase.plan()), ""));
        return table.lines();
    }
}
