package evenroute.roads.signs;

import evenroute.model.internal.RoadKind;

/**
 * What one class of vehicle is told on a road in one direction, or at a point. A limit that is not signed is infinite.
 *
 * @param height in metres, as is the width
 * @param weight in tonnes
 * @param weightForAccess the same or more, for a vehicle that has business there
 */
public record Signs(Access access, double height, double width, double weight, double weightForAccess) {
    static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    public static final Signs NONE = new Signs(Access.OPEN, NO_LIMIT, NO_LIMIT, NO_LIMIT, NO_LIMIT);

    public Access accessFor(RoadKind kind) {
        return isPassedBy(kind)
                ? access.orStricter(kind.weight() > weight ? Access.FOR_ACCESS : Access.OPEN)
                : Access.CLOSED;
    }

    /** Whatever the access. */
    public boolean isPassedBy(RoadKind kind) {
        return kind.height() <= height && kind.width() <= width && kind.weight() <= weightForAccess;
    }
}
