package evenroute.format.benchmark;

import evenroute.evaluation.internal.Figures;
import evenroute.model.Shipment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One end of a shipment, as Li and Lim write it: a pickup has a load and names its delivery, and that has the same load
 * with a minus and names the pickup.
 *
 * @param number what the file calls it
 * @param pickup the number of the node that its load comes from, or 0
 * @param delivery the number of the node that its load goes to, or 0
 */
record PairedNode(Line row, int number, String id, double load, int pickup, int delivery) {
    /** The cells are those of the load, the pickup and the delivery. */
    static PairedNode of(Line row, int number, String id, List<String> cells) {
        return new PairedNode(
                row,
                number,
                id,
                row.decimal(cells.get(0), "the load"),
                row.whole(cells.get(1), "the pickup", 0, Integer.MAX_VALUE),
                row.whole(cells.get(2), "the delivery", 0, Integer.MAX_VALUE));
    }

    boolean isInNoShipment() {
        return load == 0 && pickup == 0 && delivery == 0;
    }

    /** The nodes' numbers must differ. */
    static List<Shipment> shipmentsOf(List<PairedNode> nodes) {
        Map<Integer, PairedNode> byNumber = nodes.stream().collect(Collectors.toMap(PairedNode::number, node -> node));
        List<Shipment> shipments = new ArrayList<>();
        for (PairedNode node : nodes) {
            PairedNode partner = node.partnerAmong(byNumber);
            if (node.delivery != 0) {
                if (node.load < 0 || partner.load != -node.load) {
                    throw node.row.error("node " + node.number + " picks up " + Figures.number(node.load, 3)
                            + ", and its delivery on line " + partner.row.number() + " has "
                            + Figures.number(partner.load, 3)
                            + ". Give the pickup a load from 0 up, and the delivery the same with a minus.");
                }
                shipments.add(new Shipment(node.id, partner.id, List.of(node.load)));
            }
        }
        return shipments;
    }

    private PairedNode partnerAmong(Map<Integer, PairedNode> nodes) {
        if ((pickup == 0) == (delivery == 0)) {
            throw row.error("node " + number + " names " + (pickup == 0 ? "neither a pickup nor" : "both a pickup and")
                    + " a delivery. Give the other end of its shipment in one column, and 0 in the other.");
        }
        int other = Math.max(pickup, delivery);
        String naming = "node " + number + " has its " + (pickup == 0 ? "delivery" : "pickup") + " at node " + other;
        PairedNode partner = nodes.get(other);
        if (partner == null) {
            throw row.error(naming + ", and no customer has that number. A row is lost, or the file is cut short.");
        }
        if ((pickup == 0 ? partner.pickup : partner.delivery) != number) {
            throw row.error(naming + ", whose row on line " + partner.row.number()
                    + " does not name it back. Make the two agree.");
        }
        return partner;
    }
}
