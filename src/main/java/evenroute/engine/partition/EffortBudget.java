package evenroute.engine.partition;

import java.util.function.BooleanSupplier;

/** Counts work in additions and not by the clock, so that a limit on it falls at the same place in every run. */
final class EffortBudget {
    private static final long BETWEEN_LOOKS_AT_THE_CLOCK = 200_000;

    private final BooleanSupplier interrupted;
    private long spent;
    private long limit;
    private long nextLook;

    EffortBudget(BooleanSupplier interrupted) {
        this.interrupted = interrupted;
    }

    long spent() {
        return spent;
    }

    /** Allows so much from now on. */
    void allow(long amount) {
        limit = spent + amount;
    }

    void spend(long amount) {
        spent += amount;
    }

    /** Also once the run is stopped. */
    boolean isUsedUp() {
        if (spent >= nextLook) {
            nextLook = spent + BETWEEN_LOOKS_AT_THE_CLOCK;
            limit = interrupted.getAsBoolean() ? spent : limit;
        }
        return spent >= limit;
    }
}
