package evenroute.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AccentsTest {
    @Test
    void anAccentGoesWhetherItIsPartOfItsLetterOrFollowsIt() {
        assertThat(Accents.strip("Julià de Lo\u0300ria")).isEqualTo("Julia de Loria");
    }

    @Test
    void aVowelSignThatTakesRoomIsAMarkButNoAccent() {
        assertThat(Accents.strip("\u0915\u093e")).isEqualTo("\u0915\u093e");
        assertThat(Accents.stripAllMarks("\u0915\u093e")).isEqualTo("\u0915");
    }

    @Test
    void aRaisedDigitIsWrittenPlainlyOnlyWhereThatIsAsked() {
        assertThat(Accents.stripAllMarks("Volúm m³")).isEqualTo("Volum m³");
        assertThat(Accents.stripMarksAndStyles("Volúm m³")).isEqualTo("Volum m3");
    }
}
