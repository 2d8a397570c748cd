package evenroute.ui.adjust;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Roster;
import evenroute.evaluation.internal.moves.Moves;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.Ikon;

/** A menu of the selected plan's vehicles and the unused ones. */
final class VehicleMenu extends ChoiceMenu {
    private final Supplier<Optional<Moves>> moves;
    private final Consumer<String> chosen;

    VehicleMenu(
            String id,
            String text,
            Ikon icon,
            ObservableValue<Boolean> enabled,
            Supplier<Optional<Moves>> moves,
            Consumer<String> chosen) {
        super(id, text, icon, enabled);
        this.moves = moves;
        this.chosen = chosen;
    }

    @Override
    List<MenuItem> choices() {
        return moves.get().stream()
                .flatMap(plan -> plan.vehicles().stream().map(vehicle -> {
                    int stops = plan.stopsOf(vehicle).size();
                    return choice(
                            labelOf(vehicle, plan) + " · " + (stops == 0 ? "no route" : Figures.count(stops, "stop")),
                            () -> chosen.accept(vehicle));
                }))
                .toList();
    }

    private static String labelOf(String id, Moves plan) {
        return Stream.concat(plan.plan().routes().stream().map(JudgedRoute::vehicle), plan.idleVehicles().stream())
                .filter(vehicle -> vehicle.id().equals(id))
                .findFirst()
                .map(Roster::labelOf)
                .orElse(id);
    }
}
