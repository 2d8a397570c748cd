package evenroute.format.sheet.day;

import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.value.CellRef;
import evenroute.model.Problem;
import evenroute.model.internal.RoadSetup;
import evenroute.workspace.firm.Customers;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What an order list does not say, as the user typed it: the depot, a uniform fleet, the usual service time, the speed
 * and the date. It is read with the same parsers as cells are.
 *
 * @param today the day to plan if nothing names another
 * @param customers those whose corrections apply, and who need only a name
 * @param roads present if the day is driven on roads, where a place needs only an address
 */
public record DaySetup(
        Map<Option, List<String>> answers, LocalDate today, Optional<RoadSetup> roads, Customers customers) {
    public DaySetup {
        answers = Map.copyOf(answers);
    }

    public static DaySetup on(LocalDate today) {
        return new DaySetup(Map.of(), today, Optional.empty(), Customers.NONE);
    }

    /** For reading lists that change a problem, which keeps its date. */
    public static DaySetup forChanging(Problem problem) {
        LocalDate date = Objects.requireNonNullElse(problem.units().date(), LocalDate.EPOCH);
        return on(date).with(Option.DATE, date.toString());
    }

    /** Blank text takes the answer back. */
    public DaySetup with(Option option, String text) {
        return with(option, List.of(text));
    }

    /** For the two that may have several values: depots' ids and capacities. */
    public DaySetup with(Option option, List<String> texts) {
        Map<Option, List<String>> changed = new HashMap<>(answers);
        changed.put(option, texts.stream().filter(text -> !text.isBlank()).toList());
        changed.values().removeIf(List::isEmpty);
        return new DaySetup(changed, today, roads, customers);
    }

    public DaySetup withRoads(Optional<RoadSetup> chosen) {
        return new DaySetup(answers, today, chosen, customers);
    }

    public DaySetup knowing(Customers known) {
        return new DaySetup(answers, today, roads, known);
    }

    public boolean has(Option option) {
        return answers.containsKey(option);
    }

    public List<String> all(Option option) {
        return answers.getOrDefault(option, List.of());
    }

    /** Empty if there is no answer. */
    public String text(Option option) {
        return String.join(", ", all(option));
    }

    CellRef spot(Option option, List<Finding> findings) {
        return CellRef.setting(findings, option, text(option));
    }
}
