package evenroute.ui.settings;

import atlantafx.base.theme.Styles;
import evenroute.format.Wording;
import evenroute.solver.Parameter;
import evenroute.ui.settings.ParameterFields.Field;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The chosen method's parameters, each with its meaning and its default. */
final class ParametersView extends TitledPane {
    private final Map<Field, Node> rows = new HashMap<>();

    ParametersView(SettingsViewModel model) {
        setId("parameters");
        setText("Parameters");
        setExpanded(false);
        setAnimated(false);
        getStyleClass().add(Styles.DENSE);
        managedProperty().bind(visibleProperty());
        Button reset =
                new Command("reset", "Reset to defaults", Feather.ROTATE_CCW, "", model.parameters::reset).button();
        VBox list = Controls.styled(new VBox(), "parameter-list");
        setContent(list);
        ThrottledRefresh.when(
                this,
                () -> {
                    List<Field> fields = model.parameters.current();
                    setVisible(!fields.isEmpty());
                    // A published method is chosen for its parameters; the default one just to get plans.
                    setExpanded(!model.method.getValue().equals(model.methods().get(0)));
                    list.getChildren()
                            .setAll(fields.stream()
                                    .map(field -> rows.computeIfAbsent(field, ParametersView::rowOf))
                                    .toList());
                    list.getChildren().add(reset);
                },
                List.of(model.method));
    }

    private static Node rowOf(Field field) {
        Parameter<?> parameter = field.parameter();
        CheckedText<String> entry = field.entry();
        String id = "parameter-" + parameter.name();
        Node control;
        if (parameter instanceof Parameter.Switch toggle) {
            Property<Boolean> on = PartProperty.of(entry.text(), toggle::parse, (old, chosen) -> chosen.toString());
            control = FormFields.check(id, entry.name(), parameter.meaning(), on);
        } else if (parameter instanceof Parameter.Choice<?> choice) {
            control = FormFields.row(
                    new Label(entry.name()), FormFields.choice(id, choice.options(), text -> text, entry.text()));
        } else {
            control = FormFields.text(id, entry, Wording.capital(parameter.range()) + ".");
        }
        Label meaning = Controls.text("quiet");
        String usual = parameter.defaultValue() instanceof Boolean on ? (on ? "on" : "off") : parameter.defaultText();
        meaning.setText(parameter.meaning() + " Default:\u00a0" + usual + ".");
        return new VBox(3, control, meaning);
    }
}
