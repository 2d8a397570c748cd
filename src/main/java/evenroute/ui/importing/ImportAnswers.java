package evenroute.ui.importing;

import evenroute.format.sheet.Option;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.remembered.ImportSettings;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The import's text fields: what an order list does not say. */
final class ImportAnswers {
    /** Tomorrow is another date, so that one is not kept. */
    private static final List<Option> KEPT = List.of(
            Option.DEPOT,
            Option.VEHICLES,
            Option.SHIFT,
            Option.SERVICE,
            Option.SPEED,
            Option.MARGIN,
            Option.CURRENCY,
            Option.BREAK,
            Option.RELOAD,
            Option.COST_PER_KM,
            Option.COST_PER_HOUR,
            Option.COST_PER_VEHICLE,
            Option.PRINT);

    private final Map<Option, StringProperty> texts = new EnumMap<>(Option.class);
    private final Map<String, StringProperty> capacities = new HashMap<>();
    private final Runnable changed;

    ImportAnswers(ImportSettings kept, Runnable changed) {
        this.changed = changed;
        KEPT.forEach(option -> texts.put(option, field(kept.answers().getOrDefault(option, ""))));
        kept.capacities().forEach((load, text) -> capacities.put(load, field(text)));
    }

    StringProperty text(Option option) {
        return texts.computeIfAbsent(option, unused -> field(""));
    }

    StringProperty capacity(String load) {
        return capacities.computeIfAbsent(load, unused -> field(""));
    }

    /** A list of vehicles has its own counts and capacities. */
    DaySetup setup(LocalDate today, boolean vehiclesListed, List<String> loads) {
        DaySetup setup = DaySetup.on(today);
        for (Option option : texts.keySet()) {
            setup = setup.with(option, text(option).get());
        }
        List<String> amounts = loads.stream()
                .filter(load -> !capacity(load).get().isBlank())
                .map(load -> load + "=" + capacity(load).get())
                .toList();
        return vehiclesListed ? setup.with(Option.VEHICLES, "") : setup.with(Option.CAPACITY, amounts);
    }

    Map<Option, String> toKeep() {
        return KEPT.stream()
                .collect(Collectors.toMap(
                        option -> option, option -> text(option).get()));
    }

    Map<String, String> capacitiesToKeep() {
        return capacities.keySet().stream()
                .filter(load -> !capacity(load).get().isBlank())
                .collect(Collectors.toMap(load -> load, load -> capacity(load).get()));
    }

    private StringProperty field(String text) {
        StringProperty field = new SimpleStringProperty(text);
        field.addListener((unused, before, after) -> changed.run());
        return field;
    }
}
