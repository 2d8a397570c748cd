package evenroute.roads.address;

import static evenroute.testing.TwoTowns.house;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import evenroute.model.internal.AddressMatch;
import evenroute.model.internal.AddressMatch.Certainty;
import evenroute.roads.PreparationMonitor;
import evenroute.roads.osm.OsmFeatures;
import evenroute.testing.TwoTowns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GazetteerTest {
    @TempDir
    static Path folder;

    private static Gazetteer gazetteer;

    @BeforeAll
    static void readTheMap() throws IOException {
        AddressCollector collector = new AddressCollector();
        OsmFeatures.read(TwoTowns.writeTo(folder), List.of(collector), PreparationMonitor.UNWATCHED);
        collector.writeTo(folder, PreparationMonitor.UNWATCHED);
        gazetteer = Gazetteer.read(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Mill Lane 10                          | Mill Lane 10, Ashby
            10 MILL LN.                           | Mill Lane 10, Ashby
            10, Mill Lane, 1100 Ashby             | Mill Lane 10, Ashby
            Ashby, Mill Lane no. 10               | Mill Lane 10, Ashby
            Flat 14, 10 Mill Lane                 | Mill Lane 10, Ashby
            The Old Forge, 10 Mill Lane, Ashby    | Mill Lane 10, Ashby
            10 Mill Rd                            | Mill Road 10, Ashby
            21 A Mill Lane                        | Mill Lane 21a, Ashby
            32 Mill Lane                          | Mill Lane 30-34, Ashby
            5 High St, Brill                      | High Street 5, Brill
            5 High Street, Brille sur Eau         | High Street 5, Brill
            5 High Street, 1100                   | High Street 5, Ashby
            Hauptstr. 3                           | Hauptstraße 3, Ashby
            Haupt Strasse 3, D-1100 Ashby         | Hauptstraße 3, Ashby
            Muehlweg 2                            | Mühlweg 2, Ashby
            C/ Esglesia, 8, 2n 1a                 | Carrer de l'Església 8, Ashby
            4 bis av. John Kennedy                | Avenue John Kennedy 4bis, Ashby
            Calle C, 2                            | Calle C 2, Ashby
            6 r. St Jean                          | Rue Saint-Jean 6, Ashby
            ΟΔΟΣ ΕΡΜΟΥ 9                          | Οδός Ερμού 9, Brill
            """)
    void aHouseIsSureHoweverItIsWritten(String written, String found) {
        AddressMatch best = gazetteer.find(written).get(0);

        assertThat(best.found()).isEqualTo(found);
        assertThat(best.certainty()).as(best.doubt()).isEqualTo(Certainty.SURE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            10 Mlil Lane                | Mill Lane 10, Ashby             | spelled differently
            10 MillxLane                | Mill Lane 10, Ashby             | spelled differently
            Calle R 2                   | Calle C 2, Ashby                | spelled differently
            10 Mill Lane, Ashbi         | Mill Lane 10, Ashby             | the town is spelled differently
            10 Mill Lane, Brill         | Mill Lane 10, Ashby             | the map does not put it in Brill
            10 Mill Lane, Farwick       | Mill Lane 10, Ashby             | "Farwick" is not on the map there
            Farwick, 10 Mill Lane       | Mill Lane 10, Ashby             | "Farwick" is not on the map there
            10 Old Mill Lane            | Mill Lane, Ashby                | no house number is given: the middle of the street; "10 Old" is not on the map there
            10 Mill Lane, 9900          | Mill Lane 10, Ashby             | its postcode on the map is 1100
            1 Mill Close                | Mill Lane 1, Ashby              | the map has another kind of street by that name
            4 bis avenue Kennedy        | Avenue John Kennedy 4bis, Ashby | only part of the street's name is given
            12 Mill Lane                | Mill Lane, Ashby                | house number not on the map: between 10 and 14
            21 Mill Lane                | Mill Lane, Ashby                | house number not on the map: at number 21a
            21b Mill Lane               | Mill Lane, Ashby                | house number not on the map: at number 21a
            500 Mill Lane               | Mill Lane, Ashby                | house number not on the map: the middle of the street
            Flat 10, Mill Lane          | Mill Lane, Ashby                | no house number is given: the middle of the street
            99 Mill Road                | Mill Road 99, Ashby             | this number is in 2 places on the street
            5 High Street               | High Street 5, Ashby            | this street is in 2 towns
            7 High Street               | High Street 7, Ashby            | this street is in 2 towns
            1 Mill Lane 10              | Mill Lane 10, Ashby             | "1" is not on the map there
            Turnpike Road, Brill        | Valley Road, Brill              | found by a former name or a road number; no house number is given: the middle of the street
            """)
    void anythingLessIsDoubtfulAndSaysWhy(String written, String found, String doubt) {
        List<AddressMatch> matches = gazetteer.find(written);

        assertThat(matches).allMatch(match -> match.certainty() == Certainty.DOUBTFUL);
        assertThat(matches.get(0).found() + ": " + matches.get(0).doubt()).isEqualTo(found + ": " + doubt);
    }

    @Test
    void aHouseIsWhereTheMapHasItAndAMissingOneBetweenItsNeighbours() {
        assertThat(gazetteer.find("10 Mill Lane").get(0).position()).contains(house(TwoTowns.MILL_LANE, 10));
        assertThat(gazetteer.find("12 Mill Lane").get(0).position()).contains(house(TwoTowns.MILL_LANE, 12));
    }

    @Test
    void namesakesAreAllOffered() {
        assertThat(gazetteer.find("5 High Street"))
                .extracting(match -> match.position().orElseThrow())
                .containsExactly(house(TwoTowns.HIGH_STREET_ASHBY, 5), house(TwoTowns.HIGH_STREET_BRILL, 5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " , ", "12", "Ashby", "3 Pudding Lane, Ashby", "Road", "🏠"})
    void whatIsLikeNoStreetIsNotFound(String written) {
        assertThat(gazetteer.find(written)).isEmpty();
    }

    @Test
    void onlyTheFirstMatchOfAnyJumbleCanBeSure() {
        String[] words =
                "Mill Lane High St de l' 10 5 21a 99999999999 ½ ٣ - / , ( no flat bis 1100 Ashby strasse ß \u0301 \n"
                        .split(" ", -1);
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            String jumble = random.ints(1 + random.nextInt(8), 0, words.length)
                    .mapToObj(word -> words[word])
                    .collect(Collectors.joining(random.nextInt(4) == 0 ? "" : " "));

            assertThat(gazetteer.find(jumble).stream().skip(1)).as(jumble).noneMatch(AddressMatch::isSettled);
        }
    }

    @Test
    void aCutOrChangedFileIsRefused(@TempDir Path other) throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve("addresses.bin"));
        byte[] changed = whole.clone();
        changed[whole.length / 2] ^= 1;

        for (byte[] damaged : List.of(Arrays.copyOf(whole, whole.length - 1), changed)) {
            Files.write(other.resolve("addresses.bin"), damaged);
            assertThatIOException().isThrownBy(() -> Gazetteer.read(other));
        }
    }
}
