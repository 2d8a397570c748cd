package evenroute.app.experiment;

import evenroute.solver.Request;
import evenroute.solver.Solver;

/**
 * A method on a problem, before its parameters and its seed are varied.
 *
 * @param problem what tables call the request's problem
 */
public record Subject(String problem, Solver method, Request request) {
    boolean hasParameter(String name) {
        return method.parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(name));
    }

    Subject withRequest(Request changed) {
        return new Subject(problem, method, changed);
    }
}
