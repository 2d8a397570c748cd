package evenroute.format.sheet.remembered;

import evenroute.evaluation.JudgedPlan;
import evenroute.model.Problem;
import evenroute.workspace.firm.Customers;
import evenroute.workspace.firm.DrivenDay;
import evenroute.workspace.firm.Logbook;
import java.util.function.UnaryOperator;

/** All that is remembered of a firm. */
public record FirmContents(ImportSettings regular, Customers customers, Logbook logbook) {
    public static final FirmContents NONE = new FirmContents(ImportSettings.NONE, Customers.NONE, Logbook.EMPTY);

    public FirmContents withRegular(UnaryOperator<ImportSettings> change) {
        return new FirmContents(change.apply(regular), customers, logbook);
    }

    public FirmContents withCustomers(UnaryOperator<Customers> change) {
        return new FirmContents(regular, change.apply(customers), logbook);
    }

    public FirmContents withLogbook(UnaryOperator<Logbook> change) {
        return new FirmContents(regular, customers, change.apply(logbook));
    }

    /** With the day's depots, fleet and hours as the regular ones. */
    public FirmContents keepingFleetOf(Problem day) {
        return withRegular(kept -> kept.withoutFleet().following(day));
    }

    /** With the plan as its date's, and the day's customers. A firm that has no fleet yet takes the day's. */
    public FirmContents recording(Problem day, JudgedPlan plan) {
        DrivenDay driven = DrivenDay.of(day, plan);
        return (regular.hasFleet() ? this : keepingFleetOf(day))
                .withCustomers(known -> known.learning(day))
                .withLogbook(days -> days.recording(driven));
    }
}
