package evenroute.ui.tables;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.roads.RoadMaps;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.model.Problem;
import evenroute.testing.TinyTown;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.tables.SheetModel.At;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingOnRoadsTest {
    @TempDir
    static Path folder;

    private final RoadMaps maps = new RoadMaps(folder.resolve("maps"));
    private final WorkbenchFixture desk = new WorkbenchFixture(maps);
    private final ListsViewModel lists = new ListsViewModel(desk.state, desk.loader);

    @BeforeEach
    void openADayOnRoads() {
        desk.open(TinyTown.dayOnRoads(maps, folder, TinyTown.place("b", 1, 0), TinyTown.place("c", 2, 0)));
        lists.catchUp();
    }

    private void edit(ListKind kind, int row, Field field, String text) {
        SheetModel sheet = lists.sheet(kind);
        sheet.edit(new At(row, sheet.listing().getValue().indexOf(field)), text);
    }

    private Problem problem() {
        return desk.state.problem().orElseThrow();
    }

    @Test
    void anEditMadeWhileAnEarlierOneIsMeasuredIsKept() {
        desk.holdsWork = true;
        edit(ListKind.STOPS, 0, Field.LAT, "0.01");
        edit(ListKind.STOPS, 1, Field.SERVICE, "12");
        desk.releaseWork();
        lists.catchUp();

        assertThat(problem().stops().get(0).place().position()).isEqualTo(TinyTown.at(1, 1));
        assertThat(problem().stops().get(1).service()).isEqualTo(12);
    }

    @Test
    void anEditThatCannotBeMeasuredIsNamedAndTheNextIsKept() {
        edit(ListKind.DEPOTS, 0, Field.LAT, "0.5");
        edit(ListKind.STOPS, 1, Field.SERVICE, "12");
        List<Finding> errors = lists.errors().getValue();
        edit(ListKind.DEPOTS, 0, Field.LAT, "0.01");

        assertThat(problem().stops().get(1).service()).isEqualTo(12);
        assertThat(problem().depots().get(0).place().position()).isEqualTo(TinyTown.at(0, 1));
        assertThat(errors)
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("has no road");
        assertThat(lists.errors().getValue()).isEmpty();
    }
}
