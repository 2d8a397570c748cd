package evenroute.app.edit;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.roads.RoadMaps;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.testing.TinyTown;
import evenroute.workspace.firm.Customers;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LateOrderTest {
    @Test
    void onRoadsTheOtherStopsStayMeasuredToTheLastDigit(@TempDir Path folder) {
        Place odd = TinyTown.place("odd", 1, 1 / 3.0);
        LateOrder form = new LateOrder(
                TinyTown.dayOnRoads(new RoadMaps(folder.resolve("maps")), folder, odd)
                        .problem(),
                Customers.NONE);

        Problem longer =
                form.read(form.suggestion(Optional.of(TinyTown.at(0.5, 0)))).problem();

        assertThat(longer.stops())
                .map(stop -> longer.roads().orElseThrow().hasMeasured(stop.place()))
                .containsExactly(true, false);
    }
}
