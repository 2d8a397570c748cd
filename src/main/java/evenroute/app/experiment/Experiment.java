package evenroute.app.experiment;

import evenroute.app.Solving;
import evenroute.model.BadInputException;
import evenroute.model.Balance;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.solver.Monitor;
import evenroute.solver.Parameter;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.solver.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Every combination of some problems, methods, parameters and seeds, each of them known to be able to start. */
public record Experiment(List<Trial> trials) {
    /** Follows an experiment, and can stop it. A search's threads may call the last two methods. */
    @FunctionalInterface
    public interface Observer {
        void finished(Trial trial, Progress result);

        default void starting(Trial trial) {}

        default void report(Progress progress) {}

        default boolean stopRequested() {
            return false;
        }
    }

    public Experiment {
        trials = List.copyOf(trials);
    }

    /** Throws a {@link BadInputException} that says why, if any one of the runs could not start. */
    public static Experiment of(List<Subject> subjects, Variations variations, Representative representative) {
        variations.values().keySet().forEach(name -> requireKnown(name, subjects));
        IdentityHashMap<Problem, String> checksums = new IdentityHashMap<>();
        Set<List<Object>> met = new HashSet<>();
        List<Trial> trials = new ArrayList<>();
        for (Subject subject : subjects) {
            Solver method = subject.method();
            Balance balance = comparedBalance(subject.problem(), subjects);
            List<Settings> combinations = variations.settingsFor(subject);
            combinations.forEach(settings -> settings.checkAgainst(method));
            check(subject);
            String problem = checksums.computeIfAbsent(subject.request().problem(), SetupChecksum::of);
            for (Settings settings : combinations) {
                Request request = subject.request().withSettings(settings);
                Variations.requireFeasible(
                        (long) trials.size() + variations.seeds().size());
                variations.seeds().stream()
                        .map(seed ->
                                Trial.of(subject.withRequest(request.withSeed(seed)), problem, balance, representative))
                        .filter(trial -> met.add(trial.key().identity()))
                        .forEach(trials::add);
            }
        }
        return new Experiment(trials);
    }

    private static void requireKnown(String parameter, List<Subject> subjects) {
        if (subjects.stream().noneMatch(subject -> subject.hasParameter(parameter))) {
            throw new BadInputException("There is no parameter \"" + parameter + "\" to set."
                    + subjects.stream()
                            .map(Subject::method)
                            .distinct()
                            .map(method -> " The method " + method.name() + " has: "
                                    + method.parameters().stream()
                                            .map(Parameter::name)
                                            .collect(Collectors.joining(", "))
                                    + ".")
                            .collect(Collectors.joining()));
        }
    }

    private static void check(Subject subject) {
        try {
            Solving.check(subject.method(), subject.request());
        } catch (BadInputException refusal) {
            throw new BadInputException(subject.problem() + ": " + refusal.getMessage(), refusal);
        }
    }

    /** That of the problem's first method that seeks balance at all. */
    private static Balance comparedBalance(String problem, List<Subject> subjects) {
        return subjects.stream()
                .filter(subject -> subject.problem().equals(problem))
                .map(subject -> subject.request().goal())
                .min(Comparator.comparing(goal -> !goal.has(Objective.BALANCE)))
                .orElseThrow()
                .balance();
    }

    /** The runs that are still to be made. */
    public Experiment without(Predicate<Trial> isDone) {
        return new Experiment(trials.stream().filter(isDone.negate()).toList());
    }

    /**
     * Makes one run after another on the calling thread, so that their times can be compared. A run that is stopped is
     * dropped, since it cannot be compared with the others.
     */
    public void run(Observer observer) {
        for (Trial trial : trials) {
            if (observer.stopRequested()) {
                return;
            }
            observer.starting(trial);
            Progress result =
                    trial.method().solve(trial.request(), Monitor.of(observer::report, observer::stopRequested));
            if (!observer.stopRequested()) {
                observer.finished(trial, result);
            }
        }
    }
}
