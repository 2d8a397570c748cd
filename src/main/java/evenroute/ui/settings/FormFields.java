package evenroute.ui.settings;

import atlantafx.base.theme.Styles;
import evenroute.ui.widgets.Controls;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The rows that the settings form is made of. */
public final class FormFields {
    private static final PseudoClass INVALID = Styles.STATE_DANGER;

    private FormFields() {}

    public static VBox section(String title, Node... rows) {
        VBox section = Controls.styled(new VBox(Controls.styled(new Label(title), "section-title")), "section");
        section.getChildren().addAll(rows);
        return section;
    }

    public static HBox row(Label label, Control control) {
        label.setLabelFor(control);
        label.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(label, Priority.ALWAYS);
        control.setMinWidth(Region.USE_PREF_SIZE);
        return Controls.styled(new HBox(label, control), "field-row");
    }

    /** A labelled field with its error under it. */
    static VBox text(String id, CheckedText<?> entry, String meaning) {
        return withError(entry, row(new Label(entry.name()), Controls.explained(field(id, entry), meaning)));
    }

    /** The prompt says what an empty field stands for. */
    static VBox text(String id, CheckedText<?> entry, String meaning, ObservableValue<String> prompt) {
        TextField field = Controls.explained(field(id, entry), meaning);
        field.promptTextProperty().bind(prompt);
        return withError(entry, row(new Label(entry.name()), field));
    }

    static TextField field(String id, CheckedText<?> entry) {
        TextField field = new TextField();
        field.setId(id);
        field.textProperty().bindBidirectional(entry.text());
        field.setOnAction(event -> entry.commit());
        field.focusedProperty().addListener((unused, before, focused) -> entry.commit());
        entry.error().addListener((unused, before, error) -> field.pseudoClassStateChanged(INVALID, !error.isEmpty()));
        return field;
    }

    static VBox withError(CheckedText<?> entry, Node row) {
        Label error = Controls.text("error-text");
        error.textProperty().bind(entry.error());
        return new VBox(2, row, error);
    }

    static CheckBox check(String id, String text, String meaning, Property<Boolean> value) {
        CheckBox box = Controls.explained(new CheckBox(text), meaning);
        box.setId(id);
        box.selectedProperty().bindBidirectional(value);
        return box;
    }

    static <T> ComboBox<T> choice(String id, List<T> options, Function<T, String> words, Property<T> value) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setId(id);
        box.setConverter(Controls.converter(words));
        box.valueProperty().bindBidirectional(value);
        return box;
    }
}
