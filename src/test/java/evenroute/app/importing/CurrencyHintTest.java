package evenroute.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CurrencyHintTest {
    @Test
    void titlesSuggestACurrencyOnlyIfTheyNameExactlyOne() {
        assertThat(CurrencyHint.in(List.of("Order", "Value EUR", "VAT EUR"))).contains("EUR");
        assertThat(CurrencyHint.in(List.of("EURO pallets", "TOP"))).isEmpty();
        assertThat(CurrencyHint.in(List.of("Net (£)", "Net USD"))).isEmpty();
    }
}
