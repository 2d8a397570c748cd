package evenroute.app.importing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The money that a list's titles speak of, as in "Value EUR" or "Total (€)". */
public final class CurrencyHint {
    /** Other codes, such as TOP and ALL, are words too. */
    private static final Pattern CURRENCY =
            Pattern.compile("\\b(EUR|GBP|USD|CHF|CAD|AUD|NZD|PLN|CZK|SEK|NOK|DKK)\\b|[€£$]");

    private CurrencyHint() {}

    /** Absent unless they name exactly one. */
    public static Optional<String> in(List<String> titles) {
        List<String> named = CURRENCY.matcher(String.join(" ", titles))
                .results()
                .map(found -> found.group())
                .distinct()
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }
}
