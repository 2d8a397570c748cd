package evenroute.ui.importing;

import atlantafx.base.theme.Styles;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.model.internal.Keywords;
import evenroute.ui.settings.FormFields;
import evenroute.ui.widgets.Controls;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Makes the rows of the import's form, and knows which control settles which option. */
final class FormRows {
    private final Map<Option, Control> controls = new EnumMap<>(Option.class);
    private final List<TitledPane> folds = new ArrayList<>();

    <C extends Control> C settling(Option option, C control) {
        control.setId("import-" + Keywords.of(option));
        controls.put(option, control);
        return control;
    }

    /** The prompt says what an empty field stands for. */
    static TextField field(StringProperty text, String prompt, String meaning) {
        TextField field = Controls.explained(new TextField(), meaning);
        field.setPromptText(prompt);
        field.textProperty().bindBidirectional(text);
        return field;
    }

    static HBox row(String name, Control control) {
        return FormFields.row(new Label(name), control);
    }

    static <T> ComboBox<T> choice(List<T> options, T first, Function<T, String> words, Consumer<T> chosen) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setConverter(Controls.converter(words));
        box.setValue(first);
        box.valueProperty().addListener((unused, before, after) -> chosen.accept(after));
        return box;
    }

    /** Two radio buttons, of which the second stands for true. */
    static List<RadioButton> either(String id, String no, String yes, BooleanProperty value) {
        List<RadioButton> buttons = List.of(new RadioButton(no), new RadioButton(yes));
        ToggleGroup group = new ToggleGroup();
        group.getToggles().setAll(buttons);
        buttons.get(0).setId(id + "-no");
        buttons.get(1).setId(id + "-yes");
        buttons.get(0).setSelected(!value.get());
        buttons.get(1).selectedProperty().bindBidirectional(value);
        return buttons;
    }

    /** A section that starts closed. */
    TitledPane fold(String title, Node... rows) {
        TitledPane pane =
                Controls.styled(new TitledPane(title, Controls.styled(new VBox(rows), "section")), Styles.DENSE);
        pane.setAnimated(false);
        pane.setExpanded(false);
        folds.add(pane);
        return pane;
    }

    /** Outlines the controls that would settle an error. */
    void mark(List<Finding> findings) {
        Set<Control> bad = findings.stream()
                .filter(Finding::isError)
                .flatMap(finding -> controlFor(finding).stream())
                .collect(Collectors.toSet());
        controls.values()
                .forEach(control -> control.pseudoClassStateChanged(Styles.STATE_DANGER, bad.contains(control)));
    }

    /** Opens the section that holds it. */
    Optional<Control> reveal(Finding finding) {
        Optional<Control> control = controlFor(finding);
        control.ifPresent(found -> folds.stream()
                .filter(fold -> Stream.iterate((Node) found, Objects::nonNull, Node::getParent)
                        .anyMatch(fold.getContent()::equals))
                .forEach(fold -> fold.setExpanded(true)));
        return control;
    }

    private Optional<Control> controlFor(Finding finding) {
        return finding.options().stream()
                .map(option -> controls.get(option == Option.DEPOT_AT ? Option.DEPOT : option))
                .filter(Objects::nonNull)
                .findFirst();
    }
}
