package evenroute.ui;

import static evenroute.testing.TwoTowns.house;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Methods;
import evenroute.app.platform.Preferences;
import evenroute.app.roads.Geocoding;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.testing.FixedFileChoosers;
import evenroute.testing.ScreenReader;
import evenroute.testing.TwoTowns;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Takes a list that has only addresses through the real window. */
class AddressWindowTest extends ApplicationTest {
    @TempDir
    static Path folder;

    private final FixedFileChoosers chosen = new FixedFileChoosers();
    private SharedState state;

    @Override
    public void start(Stage unused) throws IOException {
        Path list = Files.writeString(
                folder.resolve("orders.csv"),
                "id,type,address\nD,depot,1 Mill Lane\nA,,10 Mill Lane\nB,,5 High Street\nC,,Behind the church\n");
        chosen.file = TwoTowns.writeTo(folder);
        WorkbenchWindow window =
                new WorkbenchWindow(new Stage(), Methods.all(), chosen, new Preferences(folder.resolve("preferences")));
        state = window.state();
        window.show(Source.of(list));
    }

    @Override
    public void stop() {
        List.copyOf(listWindows()).forEach(Window::hide);
    }

    @Test
    void doubtsAreSettledByKeyboardBeforeTheSolveAndOutlastLaterEdits() throws IOException, TimeoutException {
        clickOn(waitFor("Choose a map…")).clickOn(waitFor("Choose an extract…"));
        waitFor("two-towns.osm");
        clickOn("#roads-use");
        until(() -> lookup("#import-summary").queryLabeled().getText().startsWith("3 stops"));
        clickOn("#import-solve");
        waitFor("High Street 5, Brill");
        interact(() -> assertThat(ScreenReader.faultsIn(
                        lookup("#address-words").query().getScene().getRoot()))
                .isEmpty());

        type(KeyCode.TAB, KeyCode.DOWN, KeyCode.ENTER);
        until(() -> lookup("#address-words").query().isFocused());
        interact(() -> lookup("#address-words").queryTextInputControl().setText("Esglesia 8"));
        type(KeyCode.ENTER);
        waitFor("Carrer de l'Església 8, Ashby");
        type(KeyCode.ENTER, KeyCode.ESCAPE);
        until(() -> state.status().get().startsWith("Planned"));

        assertThat(positionOf("B")).isEqualTo(house(TwoTowns.HIGH_STREET_BRILL, 5));
        assertThat(state.selection().judged().orElseThrow().unserved()).isEmpty();

        chosen.file = Files.writeString(folder.resolve("more.csv"), "id,address\nE,3 Hauptstr.\n");
        clickOn("#import");
        clickOn(waitFor("Add to its 3 stops"));
        until(() -> lookup("#import-summary").queryLabeled().getText().contains("stop"));
        clickOn("#import-take");
        until(() -> state.problem().orElseThrow().stops().size() == 4);

        assertThat(Geocoding.summary(Geocoding.of(state.problem().orElseThrow())))
                .isEqualTo("5 addresses: 3 sure, 2 confirmed");

        clickOn("#lists").clickOn(waitFor("10 Mill Lane")).write("6 r St Jean").type(KeyCode.ENTER);
        until(() -> house(TwoTowns.SAINT_JEAN, 6).equals(positionOf("A")));

        aLateOrdersDoubtfulAddressIsAskedAboutBeforeItsPlacesAreListed();
    }

    private void aLateOrdersDoubtfulAddressIsAskedAboutBeforeItsPlacesAreListed() throws TimeoutException {
        clickOn("#lists-done").clickOn(waitFor("#late-order"));
        waitFor("#order-2");
        interact(() -> lookup("#order-1").queryTextInputControl().setText("Bakery"));
        interact(() -> lookup("#order-2").queryTextInputControl().setText("5 High Street"));
        clickOn("Add the order");
        clickOn(waitFor("#addresses-done"));
        until(() -> lookup(".elsewhere .hint").queryLabeled().getText().contains("may be High Street 5"));
        assertThat(lookup("#places").queryTableView().getItems()).isEmpty();
    }

    private Position positionOf(String id) {
        return state.problem().orElseThrow().places().stream()
                .filter(place -> place.id().equals(id))
                .findFirst()
                .map(Place::position)
                .orElse(null);
    }

    private Node waitFor(String text) throws TimeoutException {
        until(() -> lookup(text).match(Node::isVisible).tryQuery().isPresent());
        return lookup(text).match(Node::isVisible).query();
    }

    private static void until(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                30, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
    }
}
