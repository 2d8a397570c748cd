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
final class Chromosome {
    /** Every stop once, route after route. Unserved stops come last, and belong to no route. */
    private final int[] customerPart;

    /** How many stops each route has. */
    private final int[] vehiclePart;

    private Chromosome(int[] customerPart, int[] vehiclePart) {
        this.customerPart = customerPart;
        this.vehiclePart = vehiclePart;
    }

    static Chromosome of(Solution plan) {
        int[] customers = new int[plan.network().stopCount()];
        int[] sizes = new int[plan.routes().size()];
        int gene = 0;
        for (int index = 0; index < sizes.length; index++) {
            SolutionRoute route = plan.routes().get(index);
            sizes[index] = route.size();
            route.copyStopsTo(customers, gene);
            gene += route.size();
        }
        for (int stop : plan.unserved()) {
            customers[gene++] = stop;
        }
        return new Chromosome(customers, sizes);
    }

    /**
     * This one's customers before the cut, then the others in the mate's order. A route ends where it did in the parent
     * that its last customer comes from.
     *
     * @param cut no more than the number of customers on this one's routes
     */
    Chromosome crossedAt(int cut, Chromosome mate) {
        int[] customers = customerPart.clone();
        int[] sizes = new int[vehiclePart.length + mate.vehiclePart.length + 1];
        boolean[] inherited = new boolean[customers.length + 1];
        int route = 0;
        for (int gene = 0; gene < cut; gene++) {
            inherited[customers[gene]] = true;
            route += ++sizes[route] == vehiclePart[route] ? 1 : 0;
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
                sizes[route++] += gene - before;
            }
        }
        for (; matesGene < customers.length; matesGene++) {
            if (!inherited[mate.customerPart[matesGene]]) {
                customers[gene++] = mate.customerPart[matesGene];
            }
        }
        return new Chromosome(customers, Arrays.copyOf(sizes, sizes[route] > 0 ? route + 1 : route));
    }

    /**
     * The plan that it spells. A stop that would break a rule of its route is left waiting.
     *
     * @param known routes that need not be driven again if they turn up
     */
    SolutionBuilder decode(Network network, List<SolutionRoute> known) {
        SolutionBuilder builder = new SolutionBuilder(network);
        int first = 0;
        for (int size : vehiclePart) {
            builder.add(route(first, first + size, network, known, builder));
            first += size;
        }
        for (int gene = first; gene < customerPart.length; gene++) {
            builder.addWaiting(customerPart[gene]);
        }
        return builder;
    }

    private SolutionRoute route(
            int first, int end, Network network, List<SolutionRoute> known, SolutionBuilder builder) {
        for (SolutionRoute route : known) {
            if (route.at(1) == customerPart[first] && route.hasStops(customerPart, first, end)) {
                return route;
            }
        }
        SolutionRoute route = SolutionRoute.of(network, Arrays.copyOfRange(customerPart, first, end));
        if (route.isFeasible()) {
            return route;
        }
        RouteTimes fitting = SolutionRoute.of(network).times().copy();
        for (int position = 1; position <= route.size(); position++) {
            if (fitting.admits(route.at(position), fitting.size())) {
                fitting.insert(route.at(position), fitting.size());
            } else {
                builder.addWaiting(route.at(position));
            }
        }
        return fitting.route();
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
