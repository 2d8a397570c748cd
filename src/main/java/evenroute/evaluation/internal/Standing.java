package evenroute.evaluation.internal;

/**
 * How a plan stands to the one that the drivers hold.
 *
 * @param isAsSent whether it changes nothing, and leaves out no stop that has come since
 */
public record Standing(int changes, boolean isAsSent) {}
