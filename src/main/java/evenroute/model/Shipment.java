package evenroute.model;

import evenroute.model.internal.Require;
import java.util.List;

/**
 * A load that rides from one stop to another, and stays on board through a reload. One vehicle serves both stops, in
 * that order, or neither is served.
 *
 * @param pickup a stop's id
 * @param delivery likewise
 * @param load an amount for each of the problem's kinds of load; missing ones are 0
 */
public record Shipment(String pickup, String delivery, List<Double> load) {
    public Shipment {
        load = List.copyOf(load);
        Require.that(!pickup.equals(delivery), "A shipment goes from stop %s to itself. Name two stops.", pickup);
        load.forEach(amount -> Require.amount(amount, "The load of the shipment from " + pickup));
    }

    public double load(int kind) {
        return kind < load.size() ? load.get(kind) : 0;
    }
}
