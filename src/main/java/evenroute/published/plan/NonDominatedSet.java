package evenroute.published.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Keeps those of the individuals offered that no other matches. Of equals, the first stays. */
public final class NonDominatedSet {
    private final List<Individual> kept = new ArrayList<>();

    public void offer(Individual candidate) {
        for (Individual other : kept) {
            if (other.matches(candidate)) {
                return;
            }
        }
        kept.removeIf(candidate::matches);
        kept.add(candidate);
    }

    public List<Individual> kept() {
        return Collections.unmodifiableList(kept);
    }
}
