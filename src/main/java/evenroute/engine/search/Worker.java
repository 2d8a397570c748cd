package evenroute.engine.search;

import java.util.List;

/** One thread's part of a run: it shares its iterations between the searches, by their weights. */
final class Worker {
    private static final int ITERATIONS_A_TURN = 100;
    private static final int ITERATIONS_BETWEEN_LOOKS_AT_THE_CLOCK = 10;

    private final List<Search> searches;
    /** [search]: the turns that it is owed. */
    private final double[] credit;

    private long iterations;

    Worker(SearchContext context) {
        searches = List.of(
                new ShortestSearch(context),
                new FleetMinimisation(context),
                new SmallestFleetSearch(context),
                new TradeOffSearch(context),
                new ChangesSearch(context));
        credit = new double[searches.size()];
    }

    long iterations() {
        return iterations;
    }

    void work(RoundScheduler.Round round) {
        while (!round.isOver(iterations)) {
            double progress = round.progress(iterations);
            Search search = nextSearch(progress);
            for (int step = 1; step <= ITERATIONS_A_TURN && iterations < round.lastIteration(); step++) {
                search.step(progress);
                iterations++;
                if (step % ITERATIONS_BETWEEN_LOOKS_AT_THE_CLOCK == 0 && round.isOver(iterations)) {
                    return;
                }
            }
        }
    }

    private Search nextSearch(double progress) {
        double total = 0;
        int next = 0;
        for (int i = 0; i < credit.length; i++) {
            double weight = searches.get(i).weight(progress);
            credit[i] += weight;
            total += weight;
            next = weight > 0 && credit[i] > credit[next] ? i : next;
        }
        credit[next] -= total;
        return searches.get(next);
    }
}
