package evenroute.app;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.app.open.Samples;
import evenroute.model.Problem;
import evenroute.testing.PublicData;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class BestKnownTest {
    private static Problem c101(OpenOptions options) {
        return Opening.open(PublicData.file("solomon/C101.txt"), options).problem();
    }

    @Test
    void aBenchmarkIsKnownInEitherFormat() {
        BestKnown published = new BestKnown("C101", 10, 828.94, OptionalDouble.of(827.3));

        assertThat(BestKnown.of(c101(OpenOptions.DEFAULTS))).contains(published);
        assertThat(BestKnown.of(
                        Opening.open(PublicData.file("vrplib/R1_10_4.vrp")).problem()))
                .map(BestKnown::shortestInTenths)
                .contains(OptionalDouble.of(42440.7));
    }

    @Test
    void aBenchmarkThatWasCutOrEditedHasNoResult() {
        assertThat(BestKnown.of(c101(OpenOptions.DEFAULTS.withFirst(25)))).isEmpty();
        assertThat(BestKnown.of(c101(OpenOptions.DEFAULTS.withCapacity(150)))).isEmpty();
    }

    @Test
    void aNameAloneIsNotEnough() {
        Problem own = Samples.open("clustered-100").problem();

        assertThat(BestKnown.of(new Problem("C101", own.depots(), own.stops(), own.fleet(), own.travel(), own.units())))
                .isEmpty();
    }
}
