package evenroute.engine.search;

import evenroute.solver.Parameter;
import java.util.List;

/** What {@code --set} may change. */
public final class EngineParameters {
    public static final Parameter<Integer> REMOVED_STOPS = new Parameter.Whole(
            "removed-stops", "How many stops one step takes out and puts back, on average.", 10, 2, 100);
    public static final Parameter<Double> SKIP_RATE = new Parameter.Decimal(
            "skip-rate", "How often the best place for a stop is passed over, to try another.", 0.01, 0, 0.5);
    public static final Parameter<Boolean> ENUMERATE = new Parameter.Switch(
            "enumerate", "Tries every plan of a problem with up to nine stops, for the exact front.", true);
    public static final Parameter<Boolean> SELF_CHECK = new Parameter.Switch(
            "self-check", "Recounts every figure after every step, to test the engine. Very slow.", false);

    public static final List<Parameter<?>> ALL = List.of(REMOVED_STOPS, SKIP_RATE, ENUMERATE, SELF_CHECK);

    private EngineParameters() {}
}
