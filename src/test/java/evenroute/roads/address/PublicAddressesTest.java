package evenroute.roads.address;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.roads.address.AddressTrial.Answer;
import evenroute.roads.address.AddressTrial.Outcome;
import evenroute.testing.PublicData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicAddressesTest {
    @ParameterizedTest
    @ValueSource(strings = {"osm/andorra.osm.pbf", "osm/monaco.osm.gz"})
    void aRealMapsHousesAreFoundAndNoSureMatchIsWrong(String extract, @TempDir Path scratch) throws IOException {
        Map<String, List<Answer>> answers = new AddressTrial(PublicData.file(extract), scratch).run();

        assertThat(answers.values().stream().flatMap(List::stream))
                .anyMatch(answer -> answer.outcome() == Outcome.SURE_AND_RIGHT)
                .noneMatch(answer -> answer.outcome() == Outcome.SURE_BUT_WRONG);
        assertThat(answers.get("As on the map")).noneMatch(answer -> answer.outcome() == Outcome.NOT_FOUND);
    }
}
