package evenroute.ui.compare;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.format.Wording;
import evenroute.model.Plan;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import evenroute.workspace.NamedPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Adds to the shortlist, names its plans, and chooses those to show side by side. Plans are known by their names. */
public final class Shortlist {
    static final int MOST_COMPARED = 4;
    private static final int LONGEST_NAME = 40;

    /** A plan that is likely to be wanted on the shortlist. */
    record Offer(String name, JudgedPlan plan) {}

    private final SharedState state;
    private final ObjectProperty<Set<String>> hidden = new SimpleObjectProperty<>(Set.of());

    public Shortlist(SharedState state) {
        this.state = state;
        state.open().addListener((unused, before, after) -> {
            if (!before.map(OpenProblem::source).equals(after.map(OpenProblem::source))) {
                hidden.set(Set.of());
            }
        });
    }

    List<ObservableValue<?>> inputs() {
        return List.of(state.open(), state.picked().shortlist(), hidden);
    }

    List<ShownPlan> plans() {
        return state.picked().shortlist().getValue();
    }

    /** The first is the one that the others are set against. */
    List<ShownPlan> compared() {
        return plans().stream()
                .filter(plan -> !hidden.get().contains(plan.name()))
                .limit(MOST_COMPARED)
                .toList();
    }

    /** Showing one too many hides the last of the others. */
    void setCompared(String name, boolean wanted) {
        List<String> shown = new ArrayList<>(compared().stream()
                .map(ShownPlan::name)
                .filter(other -> !other.equals(name))
                .limit(MOST_COMPARED - (wanted ? 1 : 0))
                .toList());
        if (wanted) {
            shown.add(name);
        }
        hidden.set(plans().stream()
                .map(ShownPlan::name)
                .filter(other -> !shown.contains(other))
                .collect(Collectors.toSet()));
    }

    /** The name under which the selected plan is on the shortlist. */
    Optional<String> nameOfSelected() {
        return state.selection()
                .plan()
                .getValue()
                .flatMap(selected ->
                        plans().contains(selected) ? Optional.of(selected.name()) : nameOf(selected.judged()));
    }

    /** The plan's own name if it has one, or else the first of "Plan A", "Plan B" and so on that is free. */
    String suggestedName(ShownPlan plan) {
        if (!plan.name().isEmpty()) {
            return freeName(Wording.capital(plan.name()));
        }
        return IntStream.rangeClosed('A', 'Z')
                .mapToObj(letter -> "Plan " + (char) letter)
                .filter(name -> !isTaken(name))
                .findFirst()
                .orElseGet(() -> freeName("Plan"));
    }

    /** Why a plan cannot be given this name; empty if it can. Its present name is empty if it is new to the list. */
    String objectionTo(String typed, String present) {
        String name = typed.strip();
        if (name.isEmpty()) {
            return "Give the plan a name.";
        }
        if (name.length() > LONGEST_NAME) {
            return "The name has " + name.length() + " characters. Use at most " + LONGEST_NAME + ".";
        }
        return isTaken(name) && !name.equalsIgnoreCase(present)
                ? "“" + name + "” is on the shortlist already. Choose another name."
                : "";
    }

    /** The likely plans that are not on the shortlist yet. */
    List<Offer> offers() {
        Front front = state.front().getValue();
        Map<JudgedPlan, String> names = new LinkedHashMap<>();
        state.baselines().forEach(plan -> names.putIfAbsent(plan.judged(), plan.name()));
        if (!front.isEmpty()) {
            names.putIfAbsent(front.recommended(), front.meetsTolerances() ? "Recommended" : "Closest");
            names.putIfAbsent(
                    front.first(), Wording.capital(Wording.least(front.goal().minimised())));
            names.putIfAbsent(front.fairestWorthHaving(), "Fairest");
            names.putIfAbsent(front.fewest(), "Fewest vehicles");
        }
        state.picked().edited().getValue().forEach(plan -> names.putIfAbsent(plan.judged(), plan.name()));
        state.selection().plan().getValue().ifPresent(plan -> names.putIfAbsent(plan.judged(), suggestedName(plan)));
        return names.entrySet().stream()
                .filter(named -> nameOf(named.getKey()).isEmpty())
                .map(named -> new Offer(named.getValue(), named.getKey()))
                .toList();
    }

    String describe(Offer offer) {
        boolean isSelected = state.selection().judged().equals(Optional.of(offer.plan()));
        return offer.name() + (isSelected ? " (selected)" : "") + ":  "
                + Wording.summary(offer.plan(), state.front().getValue().goal(), state.figures());
    }

    /** It is shown side by side at once. A name that is taken gets a number. */
    void add(String wanted, Plan plan) {
        String name = freeName(wanted.strip());
        setCompared(name, true);
        change("shortlist “" + name + "”", list -> Stream.concat(list, Stream.of(new NamedPlan(name, plan))));
        state.status()
                .set("“" + name + "” is on the shortlist. "
                        + (plans().size() < 2
                                ? "Add another, then open Compare."
                                : "Compare shows its plans side by side."));
    }

    void rename(String present, String typed) {
        String name = typed.strip();
        if (!objectionTo(name, present).isEmpty()) {
            return;
        }
        hidden.set(hidden.get().stream()
                .filter(other -> other.equals(present) || !other.equals(name))
                .map(other -> other.equals(present) ? name : other)
                .collect(Collectors.toSet()));
        change(
                "rename “" + present + "”",
                list -> list.map(plan -> plan.name().equals(present) ? new NamedPlan(name, plan.plan()) : plan));
    }

    void remove(String name) {
        change(
                "take “" + name + "” off the shortlist",
                list -> list.filter(plan -> !plan.name().equals(name)));
        state.status().set("“" + name + "” is off the shortlist. Undo brings it back.");
    }

    void putFirst(String name) {
        change(
                "compare with “" + name + "”",
                list -> list.sorted(Comparator.comparing(plan -> !plan.name().equals(name))));
    }

    private void change(String step, UnaryOperator<Stream<NamedPlan>> change) {
        state.history().step(step, () -> {
            state.picked()
                    .change(picks -> picks.withShortlist(
                            change.apply(picks.shortlist().stream()).toList()));
            keepSelectionTrue();
        });
    }

    /** The selected plan must not go on under a name that it has lost. */
    private void keepSelectionTrue() {
        state.selection()
                .plan()
                .getValue()
                .filter(selected -> selected.kind() == ShownPlan.Kind.SHORTLISTED && !plans().contains(selected))
                .map(selected -> listed(selected.judged()).orElse(ShownPlan.found(selected.judged())))
                .ifPresent(state.selection()::pick);
    }

    private Optional<ShownPlan> listed(JudgedPlan plan) {
        return plans().stream().filter(listed -> listed.judged().equals(plan)).findFirst();
    }

    private Optional<String> nameOf(JudgedPlan plan) {
        return listed(plan).map(ShownPlan::name);
    }

    private String freeName(String wanted) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? wanted : wanted + " " + number)
                .filter(name -> !isTaken(name))
                .findFirst()
                .orElseThrow();
    }

    private boolean isTaken(String name) {
        return plans().stream().anyMatch(plan -> plan.name().equalsIgnoreCase(name));
    }
}
