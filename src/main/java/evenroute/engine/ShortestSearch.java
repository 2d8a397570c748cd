package evenroute.engine;

/** Looks for the shortest plan, with any number of vehicles and no regard to balance. */
final class ShortestSearch implements Search {
    /** The first episode is a quick sketch, so that a decent plan shows early. It ends by this point of the run. */
    private static final double SKETCH_DEADLINE = 0.1;
    /** Where there is a front to fill in, its short end should stand by this point of the run. */
    static final double HANDOVER = 0.4;

    /** After the sketch and one full episode. */
    private static final double LATER_WEIGHT = 0.4;

    private static final double LAST_WEIGHT = 0.1;

    private static final double HOTTEST = 2;
    private static final double COLDEST = 0.06;
    private static final long SKETCH_ITERATIONS_A_STOP = 30;

    private final Toolkit toolkit;
    private final Annealing annealing;
    private int episodes;

    ShortestSearch(Toolkit toolkit) {
        this.toolkit = toolkit;
        this.annealing = new Annealing(toolkit);
    }

    @Override
    public double weight(double progress) {
        if (progress >= HANDOVER || toolkit.focus.get().isPresent()) {
            return LAST_WEIGHT;
        }
        return episodes > 2 ? LATER_WEIGHT : 1;
    }

    @Override
    public void step(double progress) {
        if (annealing.isOver()) {
            begin(progress);
        }
        annealing.step(progress);
    }

    private void begin(double progress) {
        if (episodes > 1) {
            recombine();
        }
        int stops = toolkit.instance.stops;
        double deadline = toolkit.hasTradeOffs() && progress < HANDOVER ? HANDOVER : 1;
        Cooling cooling = episodes++ == 0
                ? new Cooling(HOTTEST / 10, COLDEST, SKETCH_ITERATIONS_A_STOP * stops, progress, SKETCH_DEADLINE)
                : new Cooling(HOTTEST, COLDEST, Cooling.usualLength(stops), progress, deadline);
        Aim aim = toolkit.shortestAim();
        annealing.draft().load(toolkit.archive.shortest().trips());
        annealing.begin(aim, cooling);
    }

    /** For the fleet of the best plan, of the last episode, or one larger or smaller. */
    private void recombine() {
        Snapshot shortest = toolkit.archive.shortest();
        int vehicles = switch (toolkit.random.nextInt(6)) {
            case 0 -> shortest.vehicles() - 1;
            case 1 -> shortest.vehicles() + 1;
            case 2, 3 -> annealing.draft().vehicles();
            default -> shortest.vehicles();
        };
        toolkit.recombination.improve(shortest, vehicles, shortest.distance(), route -> true);
    }
}
