package evenroute.ui.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Scene;
import javafx.scene.control.TextInputDialog;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class DialogsTest extends ApplicationTest {
    private Stage owner;
    private TextInputDialog question;
    private Stage large;

    @Override
    public void start(Stage unused) {
        Dialogs.guardAll();
        owner = new Stage();
        owner.setScene(new Scene(new Pane(), 1000, 800));
        owner.setX(100);
        owner.setY(40);
        owner.show();
    }

    @Override
    public void stop() {
        owner.hide();
    }

    @ParameterizedTest
    @CsvSource({"ENTER, Plan A", "ESCAPE,"})
    void aKeyClosesADialogOnlyAfterItsEventHasEnded(KeyCode code, String answer) {
        interact(() -> {
            question = new TextInputDialog("Plan A");
            question.initOwner(owner);
            question.show();
        });

        interact(() -> {
            question.getEditor()
                    .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false));
            assertThat(question.isShowing()).isTrue();
        });

        assertThat(question.isShowing()).isFalse();
        assertThat(question.getResult()).isEqualTo(answer);
    }

    @Test
    void aDialogThatIsGivenGtksDefaultSizeGoesBackToThatOfItsContent() {
        interact(() -> {
            question = new TextInputDialog();
            question.getDialogPane().setPrefSize(500, 300);
            question.initOwner(owner);
            question.show();
        });

        assertThat(sizeAfterGtksDefault(question.getDialogPane().getScene().getWindow()))
                .containsExactly(500, 300);
    }

    @Test
    void aLargeDialogThatIsGivenGtksDefaultSizeFitsItsOwnerAgain() {
        interact(() -> {
            large = new Stage();
            Dialogs.showOver(owner, large, new Pane(), 1400, 600);
        });

        assertThat(sizeAfterGtksDefault(large)).containsExactly(950, 600);
    }

    private double[] sizeAfterGtksDefault(Window dialog) {
        interact(() -> {
            dialog.setWidth(200);
            dialog.setHeight(200);
        });
        WaitForAsyncUtils.waitForFxEvents();
        return new double[] {dialog.getWidth(), dialog.getHeight()};
    }

    @Test
    void aLargeDialogIsCentredOverItsOwnerAndNoLarger() {
        interact(() -> {
            large = new Stage();
            Dialogs.showOver(owner, large, new Pane(), 1400, 600);
        });

        assertThat(new double[] {large.getX(), large.getY(), large.getWidth(), large.getHeight()})
                .containsExactly(125, 140, 950, 600);
    }
}
