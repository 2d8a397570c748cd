package evenroute.ui.importing;

import evenroute.format.field.Field;
import evenroute.format.sheet.Causes;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.ui.tables.SheetModel;
import evenroute.ui.tables.SheetModel.At;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;

/** What can be done about one of an import's findings, for all that have its cause at once. */
record Fixes(ImportViewModel model, Finding finding) {
    private Optional<SheetModel> list() {
        return Stream.of(model.stops, model.vehicles, model.depots)
                .filter(list -> list.holds(finding))
                .findFirst();
    }

    /** Those that say the same as the finding's. Empty cells have nothing in common. */
    List<At> cells() {
        return list().filter(list -> finding.severity() != Finding.Severity.NOTE)
                .map(list -> list.cellsLike(finding).stream()
                        .filter(at -> !list.textAt(at).isEmpty())
                        .toList())
                .orElse(List.of());
    }

    String text() {
        return cells().stream()
                .findFirst()
                .flatMap(at -> list().map(list -> list.textAt(at)))
                .orElse("");
    }

    void replaceCells(String text) {
        list().ifPresent(list -> list.fill(cells(), text));
    }

    /** The numbers of the rows of stops that have this fault. */
    List<Integer> rows() {
        boolean aboutAStop = model.stops.holds(finding)
                && finding.row() > 0
                && finding.column() >= 0
                && finding.severity() != Finding.Severity.NOTE;
        return aboutAStop
                ? Causes.like(finding, model.everyFinding()).stream()
                        .map(Finding::row)
                        .distinct()
                        .toList()
                : List.of();
    }

    void leaveOutRows() {
        StringProperty named = model.answers.text(Option.LEAVE_OUT);
        named.set(Stream.concat(
                        Stream.of(named.get()).filter(text -> !text.isBlank()),
                        rows().stream().map(row -> "row " + row))
                .collect(Collectors.joining(", ")));
    }

    boolean asksAboutAColumn() {
        return finding.severity() == Finding.Severity.QUESTION && finding.column() >= 0 && list().isPresent();
    }

    /** Whether the question is if a meaning was guessed rightly. */
    boolean offersAMeaning() {
        return asksAboutAColumn()
                && finding.row() == 0
                && list().orElseThrow()
                                .listing()
                                .getValue()
                                .columns()
                                .get(finding.column())
                                .field()
                        != Field.UNUSED;
    }

    void confirmMeaning() {
        list().ifPresent(list -> list.confirmField(finding.column()));
    }

    void leaveColumnUnused() {
        list().ifPresent(list -> list.setField(finding.column(), Field.UNUSED));
        confirmMeaning();
    }
}
