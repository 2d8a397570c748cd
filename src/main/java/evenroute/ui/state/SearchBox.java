package evenroute.ui.state;

import evenroute.model.Balance;
import evenroute.solver.Focus;

/** Where the user wants more plans: a box on the chart of distance against one balance. */
public record SearchBox(Balance balance, Focus focus) {}
