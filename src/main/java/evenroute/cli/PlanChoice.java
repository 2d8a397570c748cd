package evenroute.cli;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Objective;
import evenroute.model.internal.Keywords;
import evenroute.solver.Progress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** One plan of a run: by a rule, by its number from 1, or, with neither, the method's own answer. */
record PlanChoice(Optional<Rule> rule, int number) {
    static final PlanChoice RECOMMENDED = new PlanChoice(Optional.of(Rule.RECOMMENDED), 0);

    static final String ANSWER = "answer";

    /** The plans that have a name. */
    enum Rule {
        SHORTEST,
        CHEAPEST,
        QUICKEST,
        FAIREST,
        FEWEST,
        FEWEST_CHANGES,
        RECOMMENDED;

        /** Those that a report points out. */
        static List<Rule> worthNaming(Front front) {
            return Stream.of(values())
                    .filter(rule -> rule != CHEAPEST || front.cheapest().cost() > 0)
                    .filter(rule -> rule != FEWEST_CHANGES || front.countsChanges())
                    .filter(rule -> rule != QUICKEST || front.goal().has(Objective.TIME))
                    .toList();
        }

        JudgedPlan in(Front front) {
            return switch (this) {
                case SHORTEST -> front.shortest();
                case CHEAPEST -> front.cheapest();
                case QUICKEST -> front.quickest();
                case FAIREST -> front.fairest();
                case FEWEST -> front.fewest();
                case FEWEST_CHANGES -> front.fewestChanges();
                case RECOMMENDED -> front.recommended();
            };
        }
    }

    static PlanChoice parse(String text) {
        if (text.strip().equalsIgnoreCase(ANSWER)) {
            return new PlanChoice(Optional.empty(), 0);
        }
        Optional<Rule> rule = Keywords.parse(Rule.class, text);
        if (rule.isEmpty() && !text.matches("[1-9]\\d{0,8}")) {
            throw OptionValues.refusal(
                    text, String.join(", ", Keywords.all(Rule.class)) + ", " + ANSWER + " or a plan's number from 1");
        }
        return new PlanChoice(rule, rule.isPresent() ? 0 : Integer.parseInt(text));
    }

    boolean isAnswer() {
        return rule.isEmpty() && number == 0;
    }

    /**
     * The index of the plan, if there is such a one. A method with no answer of its own gets the recommended plan.
     *
     * @param front what a rule chooses from
     * @param numbered what a number counts through, which includes the front
     */
    OptionalInt indexIn(Front front, List<JudgedPlan> numbered) {
        if (isAnswer()) {
            return RECOMMENDED.indexIn(front, numbered);
        }
        if (rule.isPresent()) {
            return front.isEmpty()
                    ? OptionalInt.empty()
                    : OptionalInt.of(numbered.indexOf(rule.get().in(front)));
        }
        return number <= numbered.size() ? OptionalInt.of(number - 1) : OptionalInt.empty();
    }

    /** The plan of a run whose front is not empty, if there is such a one. */
    Optional<JudgedPlan> in(Progress run) {
        List<JudgedPlan> plans = run.front().plans();
        return run.answer()
                .filter(answer -> isAnswer())
                .or(() -> indexIn(run.front(), plans).stream()
                        .mapToObj(plans::get)
                        .findFirst());
    }

    /** Its number. Only a method's answer can be chosen and have none, where the front beats it. */
    static String nameOf(JudgedPlan plan, Front front) {
        int index = front.plans().indexOf(plan);
        return index < 0 ? ANSWER : Integer.toString(index + 1);
    }

    @Override
    public String toString() {
        return rule.map(Keywords::of).orElse(isAnswer() ? ANSWER : Integer.toString(number));
    }
}
