package evenroute.ui.roads;

import evenroute.app.roads.RoadMaps;
import evenroute.model.Problem;
import evenroute.model.internal.RoadSetup;
import evenroute.model.internal.Roads;
import evenroute.model.internal.UsualSpeed;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** Puts the open day on roads, or takes it off them. */
public final class RoadsCommand {
    private RoadsCommand() {}

    public static Command of(SharedState state, Loader loader, Supplier<Optional<Path>> chooseFile, Stage owner) {
        Runnable ask = () -> loader.whenSettled(() -> state.problem().ifPresent(problem -> {
            if (problem.isGeographic()) {
                new RoadsDialog(
                                state,
                                problem.roads().map(Roads::setup),
                                chooseFile,
                                chosen -> use(chosen, state, loader))
                        .showOver(owner);
            } else {
                state.errors()
                        .show(
                                "This day cannot be put on roads",
                                "Its places have no latitudes and longitudes. Import a list of stops that has those, or addresses.");
            }
        }));
        return new Command(
                "roads", "Roads…", Feather.MAP, "Shortcut+Shift+M", state.open().map(Optional::isPresent), ask);
    }

    static void use(Optional<RoadSetup> chosen, SharedState state, Loader loader) {
        // A day that is not on roads may have a speed or a table of its own, which must stay.
        if (chosen.isEmpty() && state.problem().flatMap(Problem::roads).isEmpty()) {
            return;
        }
        String travel = chosen.map(setup -> "On the roads of " + setup.inWords())
                .orElse("In straight lines, at " + UsualSpeed.KMH + " km/h");
        String next = state.runs().getValue().isEmpty()
                ? ""
                : " · press Plan routes, as these plans were made for other distances";
        loader.edit(
                "change the roads",
                scenario -> chosen.map(setup -> state.roadMaps().onRoads(scenario, setup))
                        .orElseGet(() -> RoadMaps.inStraightLines(scenario)),
                () -> state.status().set(travel + next));
    }
}
