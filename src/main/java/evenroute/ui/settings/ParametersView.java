package evenroute.ui.settings;

import atlantafx.base.theme.Styles;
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
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The chosen method's parameters, over the meaning and the default of the one that has the focus. */
final class ParametersView extends TitledPane {
    private final Map<Field, Node> rows = new HashMap<>();
    private final Label meaning = Controls.text("quiet");

    ParametersView(SettingsViewModel model) {
        setId("parameters");
        setText("Parameters");
        setExpanded(false);
        setAnimated(false);
        getStyleClass().add(Styles.DENSE);
        managedProperty().bind(visibleProperty());
        Button reset =
                new Command("reset", "Reset to defaults", Feather.ROTATE_CCW, "", model.parameters::reset).button();
        GridPane grid = Controls.styled(new GridPane(10, 1), "parameter-list");
        ColumnConstraints half = new ColumnConstraints();
        half.setPercentWidth(50);
        grid.getColumnConstraints().addAll(half, half);
        setContent(new VBox(4, grid, meaning, reset));
        ThrottledRefresh.when(
                this,
                () -> {
                    List<Field> fields = model.parameters.current();
                    setVisible(!fields.isEmpty());
                    // A published method is chosen for its parameters; the default one just to get plans.
                    setExpanded(!model.method.getValue().equals(model.methods().get(0)));
                    meaning.setText("");
                    fill(grid, fields);
                },
                List.of(model.method));
    }

    /** Numbers and switches go two to a row, so that a dozen fit under the tolerances. */
    private void fill(GridPane grid, List<Field> fields) {
        grid.getChildren().clear();
        int cell = 0;
        for (Field field : fields) {
            if (!(field.parameter() instanceof Parameter.Choice)) {
                grid.add(rows.computeIfAbsent(field, this::rowOf), cell % 2, cell / 2);
                cell++;
            }
        }
        fields.stream()
                .filter(field -> field.parameter() instanceof Parameter.Choice)
                .forEach(field -> grid.add(rows.computeIfAbsent(field, this::rowOf), 0, grid.getRowCount(), 2, 1));
    }

    private Node rowOf(Field field) {
        Parameter<?> parameter = field.parameter();
        CheckedText<String> entry = field.entry();
        String id = "parameter-" + parameter.name();
        String usual = parameter.defaultValue() instanceof Boolean on
                ? (on ? "on" : "off")
                : parameter.titleOf(parameter.defaultText());
        String help = parameter.meaning() + " Default:\u00a0" + usual + ".";
        Node row;
        if (parameter instanceof Parameter.Switch toggle) {
            Property<Boolean> on = PartProperty.of(entry.text(), toggle::parse, (old, chosen) -> chosen.toString());
            row = FormFields.check(id, entry.name(), help, on);
        } else if (parameter instanceof Parameter.Choice<?> choice) {
            row = FormFields.row(
                    new Label(entry.name()),
                    Controls.explained(FormFields.choice(id, choice.options(), choice::titleOf, entry.text()), help));
        } else {
            row = FormFields.text(id, entry, help);
        }
        row.focusWithinProperty().addListener((unused, before, focused) -> {
            if (focused) {
                meaning.setText(help);
            }
        });
        return row;
    }
}
