package evenroute.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.testing.PublicData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproductionTest {
    @Test
    void everyPublishedRowIsRunInAWayThatItsMethodAccepts() {
        List<PaperExperiment> experiments = PaperExperiment.all(10);
        assertThat(experiments.stream()
                        .flatMap(experiment -> experiment.rows().stream())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(PaperRow.all());
        assertThat(experiments).extracting(PaperExperiment::name).doesNotHaveDuplicates();
        experiments.forEach(experiment ->
                experiment.setup().settings().checkAgainst(experiment.setup().method()));
    }

    @Test
    void aRowInTheTableIsNotRunAgainButOneWithOtherSettingsIs(@TempDir Path folder) throws IOException {
        Path table = folder.resolve("table.csv");
        PaperRow liu = PaperRow.all().get(PaperRow.all().size() - 1);
        ReproducedRow earlier = new ReproducedRow(liu, "", 1, 99, 999, 9, 5, new RunSpread(1200, 1100, 50, 99));
        ReproducedRow.write(List.of(earlier), table);

        assertThat(Reproduction.run(line -> {}, "--only", "liu", "--runs", "1", "--out", table.toString()))
                .isZero();
        assertThat(ReproducedRow.read(table)).containsExactly(earlier);

        assertThat(Reproduction.run(
                        line -> {}, "--only", "liu", "--runs", "1", "--out", table.toString(), "--set", "loops=1"))
                .isZero();
        assertThat(ReproducedRow.read(table)).extracting(ReproducedRow::setup).containsExactly("", "loops=1");
    }

    @Test
    void theSummaryLeavesDoubtfulRowsOut() {
        PaperRow sound = new PaperRow("paper", "A", 25, "plain", 4, 100, 10, "");
        PaperRow doubtful = new PaperRow("paper", "B", 25, "plain", 4, 1, 10, "too good");
        assertThat(ReproductionSummary.of(List.of(
                        new ReproducedRow(sound, "", 10, 3, 102, 8, Double.NaN, RunSpread.UNKNOWN),
                        new ReproducedRow(doubtful, "", 10, 4, 100, 8, Double.NaN, RunSpread.UNKNOWN))))
                .contains("| paper | plain | 10 | 1 | +2.0% | -25.0% | 8.00 / 10.00 | 0 | 1 |");
    }

    @Test
    void fagaFindsKumarsPlanForC101() {
        PublicData.file("solomon/C101.txt");
        ReproducedRow line = PaperExperiment.all(1).stream()
                .filter(experiment -> experiment.name().equals("kumar-2014/C101/25/bi-objective"))
                .findFirst()
                .orElseThrow()
                .run()
                .get(0);
        assertThat(List.of(line.vehicles(), line.distance(), line.balance())).containsExactly(3, 191.81, 59.44);
    }
}
