package evenroute.published;

/** A first generation that begins with one good plan and some of its neighbours, and is random after those. */
record SeededPlans(Solution seed, int neighbours, Steps.Mutation neighbourhood, Steps.Construction others)
        implements Steps.Construction {
    static SeededPlans withoutNeighbours(Solution seed, Steps.Construction others) {
        return new SeededPlans(seed, 0, (plan, dice) -> plan, others);
    }

    @Override
    public Solution member(int number, Network network, Dice dice) {
        if (number == 0) {
            return seed;
        }
        return number <= neighbours ? neighbourhood.apply(seed, dice) : others.member(number, network, dice);
    }
}
