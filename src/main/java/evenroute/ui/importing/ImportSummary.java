package evenroute.ui.importing;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.day.DayReading;
import evenroute.model.Problem;
import evenroute.model.VehicleType;

/** Says in a line what an import would give. */
final class ImportSummary {
    private ImportSummary() {}

    static String of(DayReading reading) {
        Problem problem = reading.problem();
        if (problem == null) {
            return Figures.count(reading.errors().size(), "thing") + " to fix. Click one in the list to go to it.";
        }
        long doubts = reading.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .count();
        long vehicles = problem.fleet().stream().mapToLong(VehicleType::count).sum();
        return Figures.count(problem.stops().size(), "stop") + " · "
                + Figures.count(problem.depots().size(), "depot") + " · "
                + (problem.hasUnlimitedFleet() ? "as many vehicles as needed" : Figures.count(vehicles, "vehicle"))
                + (problem.units().hasClockTimes() ? " · " + reading.date() : "")
                + (doubts > 0 ? " · " + Figures.count(doubts, "thing") + " to check" : "");
    }
}
