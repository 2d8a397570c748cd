package evenroute.ui.importing;

import evenroute.app.importing.ListFile;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.grid.CodePages;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.Conventions.DateOrder;
import evenroute.format.sheet.value.Conventions.DecimalMark;
import evenroute.format.sheet.value.Conventions.TimeNumbers;
import evenroute.format.sheet.value.Conventions.Unloading;
import evenroute.format.sheet.value.Conventions.WindowEnd;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.ui.widgets.Controls;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TitledPane;

/** The choices that settle what a file leaves open: its sheet, its encoding and its units. */
final class ReadingChoices {
    private static final String AUTOMATIC = "Automatic";

    private ReadingChoices() {}

    /** Those of the sheet and the encoding that make a difference to this file. */
    static List<Node> ofFile(ImportViewModel model, FormRows rows) {
        ListFile file = model.file.get();
        List<Node> choices = new ArrayList<>();
        if (file.sheetNames().size() > 1) {
            choices.add(FormRows.row(
                    "Sheet",
                    rows.settling(
                            Option.SHEET,
                            FormRows.choice(
                                    file.sheetNames(), file.sheet(), name -> name, name -> model.readAs(name, "")))));
        }
        if (file.inCodePage()) {
            List<String> encodings = Stream.concat(Stream.of(""), CodePages.COMMON.keySet().stream())
                    .toList();
            choices.add(FormRows.row(
                    "Encoding",
                    rows.settling(
                            Option.ENCODING,
                            FormRows.choice(
                                    encodings,
                                    file.layout().encoding(),
                                    name -> CodePages.COMMON.getOrDefault(name, AUTOMATIC),
                                    name -> model.readAs("", name)))));
        }
        return choices;
    }

    static TitledPane fold(ImportViewModel model, FormRows rows) {
        Conventions first = model.conventions.get();
        ComboBox<DecimalMark> decimal = choice(first.decimal(), AUTOMATIC, "Point: 1,234.5", "Comma: 1.234,5");
        ComboBox<DistanceUnit> distance = choice(first.distance(), "km", "Miles", "Metres");
        ComboBox<DurationUnit> service = choice(first.service(), "Minutes", "Seconds", "Hours");
        ComboBox<DurationUnit> travel = choice(first.travelTime(), "Minutes", "Seconds", "Hours");
        ComboBox<TimeNumbers> numbers = choice(
                first.timeNumbers(),
                AUTOMATIC,
                "930 is 09:30",
                "9.5 is 09:30",
                "570 is 09:30",
                "34200 is 09:30",
                "No clock");
        ComboBox<WindowEnd> end = choice(first.windowEnd(), AUTOMATIC, "Service has started", "Service is finished");
        ComboBox<DateOrder> dates = choice(first.dateOrder(), AUTOMATIC, "1 February", "2 January");
        Stream.of(decimal, distance, service, travel, numbers, end, dates)
                .forEach(box -> box.valueProperty()
                        .addListener((unused, before, after) -> model.conventions.set(new Conventions(
                                decimal.getValue(),
                                distance.getValue(),
                                service.getValue(),
                                travel.getValue(),
                                numbers.getValue(),
                                end.getValue(),
                                model.conventions.get().unloading(),
                                dates.getValue()))));
        TitledPane fold = rows.fold(
                "Units and numbers",
                FormRows.row("Distances", rows.settling(Option.DISTANCE_UNIT, distance)),
                FormRows.row("Service times", rows.settling(Option.SERVICE_UNIT, service)),
                FormRows.row("Table of times", rows.settling(Option.TIMES_UNIT, travel)),
                FormRows.row("Decimal mark", rows.settling(Option.DECIMAL, decimal)),
                FormRows.row("01/02 is", rows.settling(Option.DATE_ORDER, dates)),
                FormRows.row("Times as numbers", rows.settling(Option.TIME_NUMBERS, numbers)),
                FormRows.row("By a window's end", rows.settling(Option.WINDOW_END, end)));
        fold.setExpanded(!first.withUnloading(Unloading.AUTO)
                .withDateOrder(DateOrder.AUTO)
                .equals(Conventions.USUAL));
        return fold;
    }

    /** Asked only of a list in which a customer has several rows. The answer is kept for the next file of its kind. */
    static Node unloading(ImportViewModel model, FormRows rows) {
        ComboBox<Unloading> choice =
                choice(model.conventions.get().unloading(), AUTOMATIC, "For the visit", "For each line");
        choice.valueProperty()
                .addListener((unused, before, chosen) ->
                        model.conventions.set(model.conventions.get().withUnloading(chosen)));
        Node row = FormRows.row(
                "Unloading time is",
                rows.settling(
                        Option.UNLOADING,
                        Controls.explained(
                                choice,
                                "A customer's rows are one visit. Is their unloading time spent once, or for each of them?")));
        Controls.showWhile(
                row,
                model.outcome()
                        .map(read -> model.findings().stream()
                                .anyMatch(finding -> finding.options().contains(Option.UNLOADING))));
        return row;
    }

    /** The words are those for the enum's values, in their order. */
    private static <E extends Enum<E>> ComboBox<E> choice(E first, String... words) {
        List<E> values = List.copyOf(EnumSet.allOf(first.getDeclaringClass()));
        return FormRows.choice(values, first, value -> words[values.indexOf(value)], value -> {});
    }
}
