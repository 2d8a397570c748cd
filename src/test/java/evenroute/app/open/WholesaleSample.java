package evenroute.app.open;

import evenroute.app.export.Exporting;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.internal.RoadSetup;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Makes {@code sample-data/wholesale-day.json} from the two lists beside it. Run it from the project's root. */
public final class WholesaleSample {
    public static final Path ORDERS = Path.of("sample-data", "wholesale-orders.csv");
    public static final Path FLEET = Path.of("sample-data", "wholesale-fleet.csv");
    public static final String DEPOT = "42.4945, 1.4995";

    private WholesaleSample() {}

    public static void main(String[] args) {
        Exporting.problem(Path.of("sample-data", "wholesale-day.json"), day());
    }

    static Scenario day() {
        // Valley roads wind, so straight lines are driven slowly.
        DaySetup setup = DaySetup.on(LocalDate.EPOCH)
                .with(Option.DEPOT_AT, DEPOT)
                .with(Option.SPEED, "15")
                .with(Option.CURRENCY, "EUR");
        ListOptions list =
                new ListOptions(setup, Conventions.USUAL, null, null, Map.of(), Map.of(ListOptions.Part.FLEET, FLEET));
        Problem read = Opening.open(ORDERS, OpenOptions.DEFAULTS.withList(list)).problem();
        Problem day = new Problem(
                "A wholesaler's Monday",
                read.depots(),
                read.stops(),
                read.fleet(),
                read.travel(),
                read.units(),
                read.pins(),
                read.terms());
        String note =
                "The orders are invented. The positions are " + RoadSetup.CREDIT + ", under the Open Database Licence.";
        return new Scenario(day, Map.of(), List.of(), note, List.of());
    }
}
