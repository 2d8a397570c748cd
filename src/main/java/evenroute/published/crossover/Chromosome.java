package evenroute.published.crossover;

import evenroute.published.plan.Network;
import evenroute.published.plan.RouteTimes;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Zhou's two-part chromosome. */
public final class Chromosome {
    /** Every stop once, tour after tour. Unserved stops come last, and belong to no tour. */
    private final int[] customerPart;

    /** How many stops each tour has. */
    private final int[] vehiclePart;

    private Chromosome(int[] customerPart, int[] vehiclePart) {
        this.customerPart = customerPart;
        this.vehiclePart = vehiclePart;
    }

    public static Chromosome of(Solution plan) {
        int[] customers = new int[plan.network().stopCount()];
        int[] sizes = new int[plan.tours().size()];
        int gene = 0;
        for (int index = 0; index < sizes.length; index++) {
            SolutionRoute tour = plan.tours().get(index);
            sizes[index] = tour.size();
            tour.copyStopsTo(customers, gene);
            gene += tour.size();
        }
        for (int stop : plan.unserved()) {
            customers[gene++] = stop;
        }
        return new Chromosome(customers, sizes);
    }

    /**
     * This one's customers before the cut, then the others in the mate's order. A tour ends where it did in the parent
     * that its last customer comes from.
     *
     * @param cut no more than the number of customers on this one's tours
     */
    public Chromosome crossedAt(int cut, Chromosome mate) {
        int[] customers = customerPart.clone();
        int[] sizes = new int[vehiclePart.length + mate.vehiclePart.length + 1];
        boolean[] inherited = new boolean[customers.length + 1];
        int tour = 0;
        for (int gene = 0; gene < cut; gene++) {
            inherited[customers[gene]] = true;
            tour += ++sizes[tour] == vehiclePart[tour] ? 1 : 0;
        }
        int gene = cut;
        int matesGene = 0;
        for (int size : mate.vehiclePart) {
            int before = gene;
            for (int end = matesGene + size; matesGene < end; matesGene++) {
                if (!inherited[mate.customerPart[matesGene]]) {
                    customers[gene++] = mate.customerPart[matesGene];
                }
            }
            if (gene > before) {
                sizes[tour++] += gene - before;
            }
        }
        for (; matesGene < customers.length; matesGene++) {
            if (!inherited[mate.customerPart[matesGene]]) {
                customers[gene++] = mate.customerPart[matesGene];
            }
        }
        return new Chromosome(customers, Arrays.copyOf(sizes, sizes[tour] > 0 ? tour + 1 : tour));
    }

    /**
     * The plan that it spells. A stop that would break a rule of its tour is left waiting.
     *
     * @param known tours that need not be driven again if they turn up
     */
    public SolutionBuilder decode(Network network, List<SolutionRoute> known) {
        SolutionBuilder draft = new SolutionBuilder(network);
        int first = 0;
        for (int size : vehiclePart) {
            draft.add(tour(first, first + size, network, known, draft));
            first += size;
        }
        for (int gene = first; gene < customerPart.length; gene++) {
            draft.addWaiting(customerPart[gene]);
        }
        return draft;
    }

    private SolutionRoute tour(int first, int end, Network network, List<SolutionRoute> known, SolutionBuilder draft) {
        for (SolutionRoute tour : known) {
            if (tour.at(1) == customerPart[first] && tour.hasStops(customerPart, first, end)) {
                return tour;
            }
        }
        SolutionRoute tour = SolutionRoute.of(network, Arrays.copyOfRange(customerPart, first, end));
        if (tour.isFeasible()) {
            return tour;
        }
        RouteTimes fitting = SolutionRoute.of(network).schedule().copy();
        for (int position = 1; position <= tour.size(); position++) {
            if (fitting.admits(tour.at(position), fitting.size())) {
                fitting.insert(tour.at(position), fitting.size());
            } else {
                draft.addWaiting(tour.at(position));
            }
        }
        return fitting.tour();
    }

    /** As the paper draws it, with a zero between the parts. */
    @Override
    public String toString() {
        return Stream.of(customerPart, new int[] {0}, vehiclePart)
                .flatMapToInt(Arrays::stream)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
    }
}
