package evenroute.format.benchmark;

import evenroute.model.Place;
import evenroute.model.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a solution file calls a problem's places. Where ids are not plain numbers, a node's number is its place among
 * the depots and then the stops.
 */
final class NodeNumbers {
    private final List<String> ids;
    private final boolean areIds;
    private final Map<String, Integer> indexOfId = new HashMap<>();

    NodeNumbers(Problem problem) {
        ids = problem.places().stream().map(Place::id).toList();
        areIds = ids.stream().allMatch(id -> id.matches("0|[1-9]\\d{0,9}") && Long.parseLong(id) <= Integer.MAX_VALUE);
        ids.forEach(id -> indexOfId.put(id, indexOfId.size()));
    }

    String idOf(int node) {
        if (areIds) {
            return Integer.toString(node);
        }
        return node < ids.size() ? ids.get(node) : "node " + node;
    }

    String nodeOf(String id) {
        return areIds ? id : String.valueOf(indexOfId.get(id));
    }
}
