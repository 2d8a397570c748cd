package evenroute.engine;

/** Looks for the shortest plan, with any number of vehicles and no regard to balance. */
final class ShortestSearch implements Search {
    /** The first episode is a quick sketch, so that a decent plan shows early. It ends by this point of the run. */
    private static final double SKETCH_DEADLINE = 0.1;
    /** Where there is a front to fill in, its short end should stand by this point of the run. */
    private static final double HANDOVER = 0.4;

    private static final double HOTTEST = 0.8;
    private static final double COLDEST = 0.06;
    private static final long SKETCH_ITERATIONS_A_STOP = 30;
    private static final long ITERATIONS_A_STOP = 5000;

    private final Toolkit toolkit;
    private final Annealing annealing;
    private int episodes;

    ShortestSearch(Toolkit toolkit) {
        this.toolkit = toolkit;
        this.annealing = new Annealing(toolkit);
    }

    @Override
    public double weight(double progress) {
        return progress < HANDOVER && toolkit.focus.get().isEmpty() ? 2 : 0.1;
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
        double deadline = toolkit.hasTradeOffs() && progress < HANDOVER ? HANDOVER : 1;
        Cooling cooling = episodes++ == 0
                ? new Cooling(HOTTEST / 4, COLDEST, SKETCH_ITERATIONS_A_STOP * stops, progress, SKETCH_DEADLINE)
                : new Cooling(HOTTEST, COLDEST, ITERATIONS_A_STOP * stops, progress, deadline);
        annealing.draft().load(toolkit.archive.shortest().trips());
        annealing.begin(toolkit.shortestAim(), cooling);
    }
}
