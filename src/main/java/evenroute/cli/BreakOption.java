package evenroute.cli;

import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.VehicleSettings;
import evenroute.model.BadInputException;
import evenroute.model.Break;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the values of --break, which are written as in a list of vehicles. */
final class BreakOption {
    private BreakOption() {}

    static List<Break> parse(List<String> texts) {
        return texts.stream().flatMap(text -> parse(text).stream()).toList();
    }

    private static List<Break> parse(String text) {
        List<Finding> findings = new ArrayList<>();
        Vehicle vehicle = VehicleSettings.appliedTo(
                Vehicle.basedAt("any"), option -> option == Option.BREAK ? text : "", findings);
        Optional<Finding> error = findings.stream().filter(Finding::isError).findFirst();
        if (error.isPresent()) {
            throw new BadInputException("--break: " + error.get().message());
        }
        return vehicle.breaks();
    }
}
