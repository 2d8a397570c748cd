package evenroute.workspace;

import evenroute.model.Plan;

/** A plan that the dispatcher keeps under a name. It holds no figures, so it cannot go stale. */
public record NamedPlan(String name, Plan plan) {}
