package evenroute.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.FileContents;
import evenroute.app.Methods;
import evenroute.app.Solving;
import evenroute.drawing.map.MapLayout;
import evenroute.evaluation.Front;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.AtomicFile;
import evenroute.format.Handout;
import evenroute.format.PlanFile;
import evenroute.format.Text;
import evenroute.format.json.ProblemReader;
import evenroute.format.json.ProblemWriter;
import evenroute.format.json.ResultWriter;
import evenroute.format.json.WorkReader;
import evenroute.format.json.WorkWriter;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Request;
import evenroute.workspace.Work;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** What makes a reading valid: it can be drawn, solved and judged, and once saved it opens again. */
final class ReadingChecks {
    private static final Budget A_FEW_STEPS = Budget.ofIterations(5);

    private ReadingChecks() {}

    static void of(FileContents contents) throws IOException {
        of(contents.scenario());
        if (contents.work().isPresent()) {
            Work work = contents.work().get();
            Judge judge = new Judge(work.scenario().problem());
            work.runs().forEach(run -> run.judgedBy(judge));
            work.setup().request(Methods.named(work.setup().method()), judge.problem());
            reopen(out -> WorkWriter.write(work, out), saved -> WorkReader.read(saved, Methods.all()));
        }
    }

    static Front of(Scenario scenario) throws IOException {
        Problem problem = scenario.problem();
        MapLayout.of(problem);
        Judge judge = new Judge(problem);
        scenario.baselines().forEach(baseline -> judge.judge(baseline.plan()));
        reopen(
                out -> ProblemWriter.write(scenario, out),
                saved -> assertThat(ProblemReader.read(saved).problem().stops()).hasSameSizeAs(problem.stops()));

        Goal goal = Goal.DEFAULT.minimising(problem.hasCosts() ? Objective.COST : Objective.DISTANCE);
        Request request = Request.of(problem, goal.withTolerances(scenario.tolerances()), A_FEW_STEPS);
        Front front = Solving.solve(Methods.byDefault(), request.withThreads(1), Monitor.NONE)
                .front();
        assertThat(front.allPlans()).isNotEmpty().allMatch(plan -> Double.isFinite(plan.distance()));
        ResultWriter.write(scenario, front, Optional.empty(), new ByteArrayOutputStream());
        Handout handout = Handout.of(scenario, front.recommended(), front, MapLayout::of);
        handout.plan().routes().forEach(handout::trackOf);
        return front;
    }

    static void of(PlanFile plans, Problem problem) {
        Judge judge = new Judge(problem);
        plans.plans().forEach(entry -> judge.judge(entry.plan()));
    }

    private static void reopen(AtomicFile.Content writer, Consumer<Text> reader) throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try {
            writer.writeTo(saved);
            reader.accept(new Text("saved", saved.toString(UTF_8)));
        } catch (BadInputException refusal) {
            throw new AssertionError("Once saved, it does not open: " + refusal.getMessage(), refusal);
        }
    }
}
