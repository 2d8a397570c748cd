package evenroute.ui.week;

import atlantafx.base.controls.Spacer;
import evenroute.format.WeekWording;
import evenroute.model.internal.Keywords;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ReadOnlyTable;
import evenroute.ui.widgets.ThrottledRefresh;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.Period;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A row for each driver and a column for each recorded day, in the figure that is chosen. */
final class WeekView extends BorderPane {
    private static final List<Period> PERIODS =
            List.of(Period.WEEK, Period.MONTH, Period.ofDays(7), Period.ofDays(14), Period.ofDays(28), Period.OFF);

    /** With the text of each column. */
    private record Line(List<String> cells) {}

    private final WeekViewModel model;
    private final WeekCommands commands;
    private final ReadOnlyTable<Line> table = new ReadOnlyTable<>(
            "week",
            "The week by driver and day",
            "Plan routes, then record the plan that is driven. The next day makes up for it: the hardest route goes to the most rested driver.",
            line -> {});
    private final Label title = Controls.styled(new Label(), "panel-title");
    private final Label summary = Controls.explainedIfCut(new Label());
    private final Label trouble = Controls.text("error-text");
    private final ComboBox<Period> period = new ComboBox<>();
    private final MenuButton correct = menu("week-correct", "Correct", List.of());
    private final MenuButton firm;

    WeekView(WeekViewModel model, WeekCommands commands) {
        this.model = model;
        this.commands = commands;
        firm = menu("week-firm", "Firm", commands.ofFirm());
        title.setId("week-title");
        title.setMinWidth(USE_PREF_SIZE);
        summary.setId("week-summary");
        trouble.setId("firm-trouble");
        trouble.textProperty().bind(model.firm.trouble());
        trouble.setPadding(new Insets(4, 10, 4, 10));
        period.setId("week-period");
        period.setConverter(Controls.converter(chosen -> "Fair over " + chosen.inWords()));
        period.setMinWidth(USE_PREF_SIZE);
        period.setOnAction(event -> Optional.ofNullable(period.getValue())
                .filter(chosen -> !chosen.equals(model.logbook().period()))
                .ifPresent(model::setPeriod));
        Controls.explained(period, "The earlier days that each plan makes up for. A week begins on Monday.");

        HBox header = Controls.styled(
                new HBox(
                        new Command("week-back", "The week before", Feather.CHEVRON_LEFT, "", () -> model.turn(-1))
                                .iconButton(),
                        title,
                        new Command("week-on", "The week after", Feather.CHEVRON_RIGHT, "", () -> model.turn(1))
                                .iconButton(),
                        summary,
                        new Spacer(),
                        commands.record().button(),
                        correct,
                        period,
                        Controls.unseenLabel("Period of fairness", period),
                        menu("week-export", "Export", commands.exports()),
                        firm),
                "panel-header");
        setTop(new VBox(header, trouble));
        setLeft(figures());
        setCenter(table);
        setMinSize(0, 0);
        table.keepShares();
        ThrottledRefresh.when(this, this::refresh, model.inputs());
    }

    private static MenuButton menu(String id, String text, List<Command> items) {
        MenuButton button = new MenuButton(text);
        button.setId(id);
        button.setMinWidth(USE_PREF_SIZE);
        items.forEach(command -> button.getItems().add(command.menuItem()));
        return button;
    }

    private Node figures() {
        VBox buttons = Controls.styled(new VBox(), "pages");
        for (DayFigure figure : DayFigure.values()) {
            Button button =
                    Controls.button("week-" + Keywords.of(figure), figure.title(), () -> model.figure.set(figure));
            Runnable mark = () -> button.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("selected"), model.figure.get() == figure);
            model.figure.addListener(unused -> mark.run());
            mark.run();
            button.setMaxWidth(Double.MAX_VALUE);
            buttons.getChildren().add(button);
        }
        buttons.setMinHeight(0);
        return buttons;
    }

    private void refresh() {
        WeekWording words = model.words();
        title.setText(words.title());
        summary.setText(model.summary());
        Controls.explained(firm, "The firm's file is " + model.firm.path().getValue());
        Period chosen = model.logbook().period();
        List<Period> periods =
                Stream.concat(PERIODS.stream(), Stream.of(chosen)).distinct().toList();
        if (!period.getItems().equals(periods)) {
            period.getItems().setAll(periods);
        }
        period.setValue(chosen);
        correct.getItems()
                .setAll(words.week().days().stream()
                        .map(day -> new Command(
                                        "correct-" + day.date(),
                                        WeekWording.of(day.date()) + "…",
                                        Feather.EDIT_2,
                                        "",
                                        () -> commands.correct(day))
                                .menuItem())
                        .toList());
        correct.setDisable(correct.getItems().isEmpty());
        show(words.table(model.figure.get()));
    }

    private void show(List<List<String>> rows) {
        List<String> headings = rows.get(0);
        if (!table.getColumns().stream().map(TableColumn::getText).toList().equals(headings)) {
            table.show(List.of(), line -> false);
            table.getColumns().clear();
            table.text(headings.get(0), 150, line -> line.cells.get(0));
            IntStream.range(1, headings.size())
                    .forEach(column -> table.figure(
                            headings.get(column),
                            column == headings.size() - 1 ? 140 : 90,
                            line -> line.cells.get(column)));
        }
        table.show(rows.stream().skip(1).map(Line::new).toList(), line -> false);
    }
}
