package evenroute.app.experiment;

import evenroute.app.BestKnown;
import evenroute.evaluation.Front;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.StraightLines;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.workspace.RunRecord;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One run of an experiment.
 *
 * @param balance what the problem's runs are compared in, since each method may have a balance of its own
 */
public record Trial(RunRecord.Key key, Solver method, Request request, Balance balance, Representative representative) {
    /** Its own name keeps such a run, which may have been stopped or helped on, from passing for an experiment's. */
    private static final Representative KEPT = new Representative("kept run's answer", Representative.ANSWER.choice());

    static Trial of(Subject subject, String problemChecksum, Balance balance, Representative representative) {
        Request request = subject.request();
        RunRecord.Key key = new RunRecord.Key(
                subject.problem(),
                subject.method().name(),
                request.settings().text(),
                request.seed(),
                problemChecksum,
                SetupChecksum.of(subject.method(), request, balance, representative));
        return new Trial(key, subject.method(), request, balance, representative);
    }

    /** For runs that were made one by one, to put them in the same tables. */
    public static List<Trial> ofEach(List<Subject> subjects, Balance balance) {
        IdentityHashMap<Problem, String> checksums = new IdentityHashMap<>();
        return subjects.stream()
                .map(subject -> of(
                        subject,
                        checksums.computeIfAbsent(subject.request().problem(), SetupChecksum::of),
                        balance,
                        KEPT))
                .toList();
    }

    /** Such as "C101, faga, population=50, seed 3". */
    public String title() {
        return Stream.of(key.problem(), key.method(), key.parameters(), "seed " + key.seed())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    public RunRecord recordOf(Progress result) {
        Goal goal = request.goal();
        Front front = result.front();
        Optional<RunRecord.Chosen> chosen = Optional.of(result)
                .filter(run -> !front.isEmpty())
                .map(representative.choice())
                .map(plan -> new RunRecord.Chosen(
                        plan.vehicles(),
                        plan.distance(),
                        plan.total(goal.minimised()),
                        plan.balance(balance),
                        plan.missed(goal).size(),
                        plan.missedTolerances(goal).isEmpty()));
        List<RunRecord.Point> points = front.plans().stream()
                .map(plan -> new RunRecord.Point(plan.total(goal.minimised()), plan.vehicles(), plan.balance(balance)))
                .toList();
        return new RunRecord(
                key, goal.objectives(), balance, chosen, points, result.iterations(), result.seconds(), bestKnown());
    }

    private OptionalDouble bestKnown() {
        Problem problem = request.problem();
        Optional<BestKnown> known = BestKnown.of(problem);
        if (known.isEmpty()
                || !request.goal().has(Objective.DISTANCE)
                || !(problem.travel() instanceof StraightLines lines)) {
            return OptionalDouble.empty();
        }
        return switch (lines.rounding()) {
            case EXACT -> OptionalDouble.of(known.get().distance());
            case TENTHS -> known.get().shortestInTenths();
            case WHOLE -> OptionalDouble.empty();
        };
    }
}
