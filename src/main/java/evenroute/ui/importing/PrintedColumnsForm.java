package evenroute.ui.importing;

import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.NoteColumns;
import evenroute.format.sheet.day.PrintChoice;
import evenroute.model.Problem;
import evenroute.ui.settings.FormFields;
import evenroute.ui.widgets.Controls;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A box to tick for each of the list's own columns, which says whether drivers see it. */
final class PrintedColumnsForm {
    private final StringProperty choice;
    private final FlowPane boxes = new FlowPane(12, 6);
    private final VBox section = FormFields.section("Print on the drivers' sheets", boxes);
    private List<String> titles = List.of();

    PrintedColumnsForm(ImportAnswers answers) {
        choice = answers.text(Option.PRINT);
        boxes.setId("import-print");
        boxes.setPrefWrapLength(200);
        Controls.showWhile(section, Bindings.isNotEmpty(boxes.getChildren()));
    }

    Node node() {
        return section;
    }

    /** While a list has errors there is no problem, and the boxes stay as they were. */
    void show(@Nullable Problem problem) {
        if (problem != null && !titles.equals(NoteColumns.titlesOf(problem))) {
            titles = NoteColumns.titlesOf(problem);
            boxes.getChildren()
                    .setAll(titles.stream().map(title -> boxFor(title, problem)).toList());
        }
    }

    private CheckBox boxFor(String title, Problem problem) {
        CheckBox box = new CheckBox(title);
        box.setMnemonicParsing(false);
        box.setMaxWidth(220);
        box.setSelected(problem.stops().stream()
                .anyMatch(stop -> stop.details().containsKey(title)
                        && NoteColumns.printedOf(stop, problem).containsKey(title)));
        box.selectedProperty().addListener((unused, before, prints) -> {
            Map<String, Boolean> chosen = PrintChoice.read(choice.get());
            chosen.put(title, prints);
            choice.set(PrintChoice.textOf(chosen));
        });
        return box;
    }
}
