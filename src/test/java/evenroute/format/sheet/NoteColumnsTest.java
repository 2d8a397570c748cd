package evenroute.format.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.sheet.column.NoteColumns;
import evenroute.model.Stop;
import evenroute.testing.SmallProblems;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoteColumnsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"Value EUR", "order_total", "NetAmount", "Preis (€)", "E-mail", "Internal notes", "Customer No"})
    void whatIsForTheOfficeDoesNotPrintUnlessChosen(String title) {
        assertThat(NoteColumns.prints(title, Map.of())).isFalse();
        assertThat(NoteColumns.prints(title, Map.of(title, true))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "Teléfono, 555 01, PHONE, 555 01",
        "Driver Notes, Ring twice, INSTRUCTION, Ring twice",
        "COD amount, 25.50, INSTRUCTION, COD amount: 25.50",
        "Terms, Cash on delivery, INSTRUCTION, Terms: Cash on delivery",
        "Gate code, 0042, INSTRUCTION, Gate code: 0042",
        "Product Group, Frozen cod, DETAIL, Frozen cod",
        "Hotel floor, 3, DETAIL, Hotel floor: 3"
    })
    void aCellIsShownForWhatItIs(String title, String cell, NoteColumns.Kind kind, String shown) {
        Stop stop = SmallProblems.stop("a", 1, 1).withDetails(Map.of(title, cell));

        assertThat(NoteColumns.notesOf(stop, SmallProblems.problem(SmallProblems.VAN, 1, stop)))
                .containsExactly(new NoteColumns.Note(kind, shown));
    }
}
