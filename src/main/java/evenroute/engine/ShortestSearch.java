package evenroute.engine;

/** Looks for the shortest plan, with any number of vehicles and no regard to balance. */
final class ShortestSearch implements Search {
    private static final double HOTTEST = 2;
    private static final double COLDEST = 0.05;
    private static final double LENGTH = 3000;
    private static final double FRONT_DEADLINE = 0.4;

    private final Toolkit toolkit;
    private final Annealing annealing;
    private final boolean isOnlyGoal;
    private int episodes;

    ShortestSearch(Toolkit toolkit) {
        this.toolkit = toolkit;
        this.annealing = new Annealing(toolkit);
        this.isOnlyGoal = !toolkit.hasTradeOffs();
    }

    @Override
    public double weight(double progress) {
        return progress < FRONT_DEADLINE && toolkit.focus.get().isEmpty() ? 2 : 0.1;
    }

    @Override
    public void step(double progress) {
        if (annealing.isOver()) {
            begin(progress);
        }
        annealing.step(progress);
    }

    private void begin(double progress) {
        int stops = toolkit.instance.stops;
        double deadline = isOnlyGoal || progress >= FRONT_DEADLINE ? 1 : FRONT_DEADLINE;
        annealing.draft().load(toolkit.archive.shortest().trips());
        Cooling cooling = episodes++ == 0
                ? new Cooling(HOTTEST / 4, COLDEST, 30L * stops, progress, 0.1)
                : new Cooling(HOTTEST, COLDEST, (long) (LENGTH * stops), progress, deadline);
        annealing.begin(toolkit.shortestAim(), cooling);
    }
}
