package evenroute.evaluation.internal.explain;

import evenroute.model.internal.TransportRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Why a request is on no route.
 *
 * @param culprit the one of its stops that the cause speaks of, if the others are not at fault
 * @param remedies each serves it on its own
 * @param advice for want of a remedy; it promises nothing
 */
record Reason(String cause, Optional<String> culprit, List<Remedy> remedies, String advice) {
    static Reason of(String cause) {
        return new Reason(cause, Optional.empty(), List.of(), "");
    }

    Reason about(@Nullable String stop) {
        return new Reason(cause, Optional.ofNullable(stop), remedies, advice);
    }

    Reason advising(String advice) {
        return new Reason(cause, culprit, remedies, advice);
    }

    Reason with(List<Remedy> remedies) {
        return new Reason(cause, culprit, remedies, advice);
    }

    Reason after(String sentence) {
        return new Reason(sentence + " " + cause, culprit, remedies, advice);
    }

    Reason before(String sentence) {
        return new Reason(cause + " " + sentence, culprit, remedies, advice);
    }

    /** As it is told of one of the request's stops. */
    String toldOf(String stop, TransportRequest request) {
        String wayOut = remedies.isEmpty()
                ? advice
                : remedies.stream().map(Remedy::sentence).collect(Collectors.joining(" "));
        return (company(stop, request) + cause + " " + wayOut).strip();
    }

    private String company(String stop, TransportRequest request) {
        List<String> others =
                request.ids().stream().filter(id -> !id.equals(stop)).toList();
        if (others.isEmpty()) {
            return "";
        }
        if (request.isVisit()) {
            return "It is one visit with stop" + (others.size() == 1 ? " " : "s ") + String.join(", ", others) + ". ";
        }
        return culprit.equals(Optional.of(others.get(0)))
                ? "The other end of its shipment, stop " + others.get(0) + ", cannot be served. "
                : "It goes with stop " + others.get(0) + ", the other end of its shipment. ";
    }
}
