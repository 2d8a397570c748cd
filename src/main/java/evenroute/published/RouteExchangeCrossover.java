package evenroute.published;

/**
 * Minocha's crossover: the parent gives up its smallest tour and takes the mate's smallest. Stops that are then served
 * twice leave their old tours, and those left out go where they cost least.
 */
final class RouteExchangeCrossover implements Steps.Crossover {
    @Override
    public Solution child(Solution parent, Solution mate, Dice dice) {
        if (parent.tours().isEmpty() || mate.tours().isEmpty()) {
            return parent;
        }
        Draft child = new Draft(parent);
        child.dissolve(child.smallestTour(dice));
        child.adopt(new Draft(mate).smallestTour(dice));
        child.placeWaitingStopsInAnyOrder(dice);
        return child.solution();
    }
}
