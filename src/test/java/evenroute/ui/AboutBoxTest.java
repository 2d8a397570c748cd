package evenroute.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Scene;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class AboutBoxTest extends ApplicationTest {
    @Override
    public void start(Stage stage) {
        stage.setScene(new Scene(new Pane(), 1000, 800));
        stage.show();
        AboutBox.show(stage);
    }

    @Test
    void itCreditsTheMapAndShowsTheLicenceOfTheChosenLibrary() {
        TextArea terms = lookup("#terms").query();
        assertThat(lookup("#version").queryLabeled().getText()).startsWith("Evenroute");
        assertThat(terms.getText()).contains("© OpenStreetMap contributors");

        clickOn("ChartFX");
        assertThat(terms.getText()).contains("chart-fx", "GNU LESSER GENERAL PUBLIC LICENSE");

        clickOn("Close");
        assertThat(lookup("#terms").tryQuery()).isEmpty();
    }
}
