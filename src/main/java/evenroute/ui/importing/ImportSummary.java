package evenroute.ui.importing;

import evenroute.app.roads.RoadMaps;
import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Causes;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.day.DayReading;
import evenroute.model.Problem;
import evenroute.model.VehicleType;
import java.util.List;

/** Says in a line what an import would give. */
final class ImportSummary {
    private ImportSummary() {}

    static String of(DayReading reading) {
        Problem problem = reading.problem();
        if (problem == null) {
            return Figures.count(Causes.onceEach(reading.errors()).size(), "thing")
                    + " to fix. Click one in the list to go to it.";
        }
        List<Finding> told = Causes.onceEach(reading.findings());
        long questions = told.stream().filter(Finding::stopsAnImport).count();
        if (questions > 0) {
            return Figures.count(questions, "question") + " to answer. Click one in the list to settle it.";
        }
        long doubts = told.stream().filter(Finding::isDoubt).count();
        long stranded = reading.findings().stream()
                .filter(RoadMaps::tellsOfAStrandedStop)
                .count();
        long vehicles = problem.fleet().stream().mapToLong(VehicleType::count).sum();
        return Figures.count(problem.stops().size(), "stop") + " · "
                + Figures.count(problem.depots().size(), "depot") + " · "
                + (problem.hasUnlimitedFleet() ? "as many vehicles as needed" : Figures.count(vehicles, "vehicle"))
                + (problem.units().hasClockTimes() ? " · " + reading.date() : "")
                + (doubts > 0 ? " · " + Figures.count(doubts, "thing") + " to check" : "")
                + (stranded > 0 ? " · no road to " + Figures.count(stranded, "stop") : "");
    }
}
