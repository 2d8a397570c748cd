package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadRowsCommandTest {
    private static final String LIST = "id,name,x,y,demand\na,Inn,3,0,1\nb,Bar,3,4,lots\nc,Deli,0,4,1\n";

    @TempDir
    Path folder;

    private Outcome solve(String list, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("stops.csv"), list);
        return Outcome.of(Stream.concat(
                        Stream.of("solve", file, "--iterations", 100, "--threads", 1, "--depot-at", "0,0"),
                        Stream.of(options))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--leave-out=b", "--leave-out=bar", "--leave-out=row 3", "--leave-out-bad-rows"})
    void aBadRowIsLeftOutByNameAndTheRestIsPlanned(String option) throws IOException {
        Outcome solved = solve(LIST, option);

        assertThat(solved.status()).isZero();
        assertThat(solved.out()).containsPattern("1 +12\\.0"); // 3 km, 5 km and 4 km.
        assertThat(solved.err()).contains("row 3", "Stop b (Bar) is left out");
    }

    @Test
    void aRefusalSaysHowToLeaveARowOutAndAnUnknownNameIsRefused() throws IOException {
        assertThat(solve(LIST).err()).contains("\"lots\" is not a number", "--leave-out");
        assertThat(solve(LIST, "--leave-out", "b,z").err()).contains("No stop is called \"z\"");
    }

    @Test
    void oneCauseInManyRowsIsOneMessage() throws IOException {
        String list = IntStream.range(0, 40)
                .mapToObj(i -> "s" + i + ",1,1,lots" + i)
                .collect(Collectors.joining("\n", "id,x,y,demand\n", ""));

        assertThat(solve(list).err()).containsOnlyOnce("is not a number").contains("39 more rows", "row 3 (\"lots1\")");
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,lat,lon\na,0.1,0.1\nb,,\nc,0.2,0.1", "id,x,y\na,3,0\nb,,\nc,0,4"})
    void aStopWithNoPositionIsNamedAndUnservedInEveryExport(String list) throws IOException {
        Path result = folder.resolve("result.json");
        Outcome solved = solve(
                list,
                "--out",
                result,
                "--csv",
                folder.resolve("day.csv"),
                "--pdf",
                folder.resolve("day.pdf"),
                "--xlsx",
                folder.resolve("day.xlsx"));

        assertThat(solved.status()).isEqualTo(3);
        assertThat(solved.err()).contains("row 3", "Stop b has no position");
        assertThat(Files.readString(result)).containsPattern("(?s)\"unserved\".*\"b\".*It has no position");
        assertThat(Files.readString(folder.resolve("day.csv"))).contains("stop,a", "unserved,b", "stop,c");
    }
}
