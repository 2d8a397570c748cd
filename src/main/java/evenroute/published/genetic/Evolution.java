package evenroute.published.genetic;

import evenroute.model.Balance;
import evenroute.published.genetic.Operators.Construction;
import evenroute.published.genetic.Operators.Crossover;
import evenroute.published.genetic.Operators.Fitness;
import evenroute.published.genetic.Operators.LocalSearch;
import evenroute.published.genetic.Operators.Mutation;
import evenroute.published.genetic.Operators.Selection;
import evenroute.published.genetic.Operators.Survival;
import evenroute.published.plan.Individual;
import evenroute.published.plan.RunContext;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.solver.Progress;
import evenroute.solver.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The loop of a genetic algorithm. A paper names its steps; a step that it leaves out does nothing. */
public final class Evolution {
    /** On a small problem, reading the clock takes about as long as making a child. */
    private static final int CHILDREN_BETWEEN_LOOKS = 8;

    private final Construction construction;
    private final int size;
    private Fitness fitness = population -> new double[population.size()];
    private Selection selection = (ratings, count, random) -> random.permutation(count);
    private Crossover crossover = (parent, mate, random) -> parent;
    private double crossoverRate;
    private Crossover mutation = (child, sibling, random) -> child;
    private double mutationRate;
    private LocalSearch localSearch = (children, random) -> {};
    private Survival survival = (parents, ratings, children, unused) -> children;
    private long patience = Long.MAX_VALUE;
    private Predicate<Individual> goodEnough = plan -> false;
    private Optional<Operators.Answer> answer = Optional.empty();

    private Evolution(Construction construction, int size) {
        this.construction = construction;
        this.size = size;
    }

    public static Evolution startingFrom(Construction construction, int size) {
        return new Evolution(construction, size);
    }

    public Evolution rankedBy(Fitness fitness) {
        this.fitness = fitness;
        return this;
    }

    public Evolution selecting(Selection selection) {
        this.selection = selection;
        return this;
    }

    public Evolution crossing(Crossover crossover, double rate) {
        this.crossover = crossover;
        crossoverRate = rate;
        return this;
    }

    public Evolution mutating(Mutation mutation, double rate) {
        return mutatingWithSibling((child, sibling, random) -> mutation.apply(child, random), rate);
    }

    public Evolution mutatingWithSibling(Crossover mutation, double rate) {
        this.mutation = mutation;
        mutationRate = rate;
        return this;
    }

    public Evolution improving(LocalSearch localSearch) {
        this.localSearch = localSearch;
        return this;
    }

    public Evolution keeping(Survival survival) {
        this.survival = survival;
        return this;
    }

    /** Ends the run once the fittest plan has not been bettered for so many generations. */
    public Evolution untilStillFor(int generations) {
        patience = generations;
        return this;
    }

    /** Ends the run once the fittest plan leaves nothing to wish for. */
    public Evolution until(Predicate<Individual> goodEnough) {
        this.goodEnough = goodEnough;
        return this;
    }

    /** Without this, the method's answer is its whole front. */
    public Evolution answeringWith(Operators.Answer answer) {
        this.answer = Optional.of(answer);
        return this;
    }

    public Progress evolve(RunContext run) {
        ConvergenceLog convergence = new ConvergenceLog(run.goal().balance());
        List<Individual> population = firstGeneration(run);
        Individual record = population.get(0);
        long recordGeneration = 0;
        for (long generation = 0; ; generation++) {
            double[] ratings = fitness.of(population);
            Individual fittest = population.get(indexOfFittest(ratings));
            answer.ifPresent(kept -> kept.add(fittest));
            convergence.add(generation, population);
            if (indexOfFittest(fitness.of(List.of(record, fittest))) == 1) {
                record = fittest;
                recordGeneration = generation;
            }
            Supplier<Progress> snapshot = snapshot(run, generation, convergence, population);
            if (run.clock().isOver(generation)
                    || generation - recordGeneration >= patience
                    || goodEnough.test(fittest)) {
                return snapshot.get();
            }
            run.clock().reportIfDue(snapshot);
            List<Solution> children = breed(population, ratings, run);
            localSearch.improve(children, run.random());
            List<Individual> rated = rate(children, run);
            if (rated.size() < size) {
                return snapshot.get();
            }
            population = survival.next(population, ratings, rated, fitness);
        }
    }

    /** However soon the run is stopped, it has one plan to show. */
    private List<Individual> firstGeneration(RunContext run) {
        List<Individual> population = new ArrayList<>();
        do {
            population.add(rate(construction.member(population.size(), run.network(), run.random()), run));
        } while (population.size() < size && !run.clock().isInterrupted());
        return population;
    }

    private List<Solution> breed(List<Individual> population, double[] ratings, RunContext run) {
        SeededRandom random = run.random();
        int[] parents = selection.parents(ratings, size, random);
        List<Solution> children = new ArrayList<>(size + 1);
        for (int i = 0;
                i < size && !(i % CHILDREN_BETWEEN_LOOKS == 0 && run.clock().isInterrupted());
                i += 2) {
            Solution father = population.get(parents[i]).solution();
            Solution mother = population.get(parents[(i + 1) % size]).solution();
            boolean crossed = random.chance(crossoverRate);
            Solution son = crossed ? crossover.child(father, mother, random) : father;
            Solution daughter = crossed ? crossover.child(mother, father, random) : mother;
            children.add(random.chance(mutationRate) ? mutation.child(son, daughter, random) : son);
            children.add(random.chance(mutationRate) ? mutation.child(daughter, son, random) : daughter);
        }
        return children.subList(0, Math.min(size, children.size()));
    }

    private static List<Individual> rate(List<Solution> children, RunContext run) {
        List<Individual> rated = new ArrayList<>(children.size());
        for (Solution child : children) {
            // Only a plan that must be cut down to the fleet takes long enough to matter.
            if (child.surplus() > 0 && run.clock().isInterrupted()) {
                break;
            }
            rated.add(rate(child, run));
        }
        return rated;
    }

    private static Individual rate(Solution solution, RunContext run) {
        Individual individual = Individual.of(solution, run.goal());
        run.bestPlans().offer(individual);
        return individual;
    }

    /** Of equals, the first. */
    static int indexOfFittest(double[] ratings) {
        int fittest = 0;
        for (int i = 1; i < ratings.length; i++) {
            fittest = ratings[i] > ratings[fittest] ? i : fittest;
        }
        return fittest;
    }

    private Supplier<Progress> snapshot(
            RunContext run, long generation, ConvergenceLog convergence, List<Individual> population) {
        return () -> {
            Balance balance = run.goal().balance();
            List<Trace.Member> members = population.stream()
                    .map(Individual::solution)
                    .map(plan -> new Trace.Member(plan.distance(), plan.balance(balance.resource(), balance.measure())))
                    .toList();
            List<Trace.Phase> phases = answer.stream()
                    .map(kept -> new Trace.Phase(
                            kept.name(), run.bestPlans().judge(kept.fittest().solution())))
                    .toList();
            return run.clock()
                    .progress(run.bestPlans().front(), generation, new Trace(convergence.entries(), members, phases));
        };
    }
}
