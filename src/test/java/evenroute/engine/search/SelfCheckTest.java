package evenroute.engine.search;

import static evenroute.testing.SmallProblems.VAN;
import static evenroute.testing.SmallProblems.problem;
import static evenroute.testing.SmallProblems.stop;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.engine.instance.Instance;
import evenroute.engine.move.InsertionEvaluator;
import evenroute.engine.route.Draft;
import evenroute.engine.route.FrozenRoute;
import evenroute.engine.route.LoneRoutes;
import evenroute.engine.route.Tour;
import evenroute.engine.route.TourFactory;
import evenroute.model.Goal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SelfCheckTest {
    private final Instance instance = new Instance(problem(VAN, 1, stop("a", 3, 4), stop("b", 6, 8)), Goal.DEFAULT);
    private final TourFactory factory = new TourFactory(instance);
    private final LoneRoutes lone = new LoneRoutes(instance);

    /** Often enough for the stop that is not on the route to get its turn. */
    private void checkWith(InsertionEvaluator evaluator) {
        Draft draft = new Draft(factory, lone);
        draft.load(List.of(new FrozenRoute(instance.kinds.get(0), new int[] {0})));
        SelfCheck check = new SelfCheck(factory, lone, evaluator);
        IntStream.range(0, 2).forEach(turn -> check.check(draft));
    }

    @Test
    void itCatchesAFaultInTheEvaluatorThatTheSearchUses() {
        InsertionEvaluator blind = new InsertionEvaluator(instance, SelfCheck.SEED) {
            @Override
            public void tryBeside(Tour tour, int position) {}

            @Override
            public void tryEverywhereOn(Tour tour) {}

            @Override
            protected void insertInto(Tour tour, Draft draft) {}
        };

        assertThatCode(() -> checkWith(InsertionEvaluator.of(factory, SelfCheck.SEED)))
                .doesNotThrowAnyException();
        // Going on to b and home from there is 5 + 10, in place of 5.
        assertThatThrownBy(() -> checkWith(blind))
                .hasMessage("For what the cheapest insertion adds the engine has Infinity, and the judge 10.0.");
    }
}
