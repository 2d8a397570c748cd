package evenroute.roads;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.EncodedValueLookup;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.Hgv;
import com.graphhopper.routing.ev.MaxWeightExcept;
import com.graphhopper.routing.ev.RoadAccess;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;
import evenroute.model.internal.RoadSetup.Profile;

/**
 * Which roads a van or a lorry may take, how fast, and which it prefers. GraphHopper's custom models could say the same,
 * but compiling them costs half a second at every start. Changing a rule outdates prepared maps: raise {@link MapManifest#FORMAT}.
 */
final class DrivingRules implements Weighting {
    /** What GraphHopper is to note of each road. */
    static final String FACTS =
            "car_access|block_private=false, car_average_speed, road_access, road_class, road_environment,"
                    + " hgv, max_width, max_height, max_weight, max_weight_except";

    private static final double SECONDS_WORTH_A_KM = 90;

    /** A road for access only serves the stops on it, and is no short cut to others. */
    private static final double RELUCTANCE = 10;

    private static final double LORRY_TONNES = 18;
    private static final double LORRY_METRES_HIGH = 4;
    private static final double LORRY_METRES_WIDE = 3;
    private static final double LORRY_SHARE_OF_SPEED = 0.9;
    private static final double LORRY_TOP_KMH = 90;

    private final boolean lorry;
    private final BooleanEncodedValue openToCars;
    private final DecimalEncodedValue carSpeed;
    private final EnumEncodedValue<RoadAccess> access;
    private final EnumEncodedValue<Hgv> lorryAccess;
    private final DecimalEncodedValue width;
    private final DecimalEncodedValue height;
    private final DecimalEncodedValue tonnes;
    private final EnumEncodedValue<MaxWeightExcept> weightExemption;

    DrivingRules(EncodedValueLookup facts, Profile profile) {
        lorry = profile == Profile.LORRY;
        openToCars = facts.getBooleanEncodedValue("car_access");
        carSpeed = facts.getDecimalEncodedValue("car_average_speed");
        access = facts.getEnumEncodedValue("road_access", RoadAccess.class);
        lorryAccess = facts.getEnumEncodedValue("hgv", Hgv.class);
        width = facts.getDecimalEncodedValue("max_width");
        height = facts.getDecimalEncodedValue("max_height");
        tonnes = facts.getDecimalEncodedValue("max_weight");
        weightExemption = facts.getEnumEncodedValue("max_weight_except", MaxWeightExcept.class);
    }

    @Override
    public double calcEdgeWeight(EdgeIteratorState road, boolean backward) {
        double seconds = seconds(road, backward);
        return (isForAccessOnly(road) ? RELUCTANCE * seconds : seconds)
                + road.getDistance() * calcMinWeightPerDistance();
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState road, boolean backward) {
        return Math.round(1000 * seconds(road, backward));
    }

    /** Infinite where the vehicle may not drive. */
    private double seconds(EdgeIteratorState road, boolean backward) {
        boolean open = backward ? road.getReverse(openToCars) : road.get(openToCars);
        double kmh = backward ? road.getReverse(carSpeed) : road.get(carSpeed);
        if (!open || kmh == 0 || (lorry && !takesLorries(road))) {
            return Double.POSITIVE_INFINITY;
        }
        return 3.6 * road.getDistance() / (lorry ? Math.min(LORRY_TOP_KMH, LORRY_SHARE_OF_SPEED * kmh) : kmh);
    }

    private boolean takesLorries(EdgeIteratorState road) {
        return road.get(lorryAccess) != Hgv.NO
                && road.get(width) >= LORRY_METRES_WIDE
                && road.get(height) >= LORRY_METRES_HIGH
                && (!isTooWeak(road) || road.get(weightExemption) != MaxWeightExcept.MISSING);
    }

    private boolean isTooWeak(EdgeIteratorState road) {
        return road.get(tonnes) < LORRY_TONNES;
    }

    private boolean isForAccessOnly(EdgeIteratorState road) {
        RoadAccess all = road.get(access);
        Hgv lorries = road.get(lorryAccess);
        return all == RoadAccess.PRIVATE
                || all == RoadAccess.DESTINATION
                || all == RoadAccess.DELIVERY
                || (lorry && (lorries == Hgv.DELIVERY || lorries == Hgv.DESTINATION || isTooWeak(road)));
    }

    /** For a metre. */
    @Override
    public double calcMinWeightPerDistance() {
        return SECONDS_WORTH_A_KM / 1000;
    }

    @Override
    public double calcTurnWeight(int inEdge, int junction, int outEdge) {
        return 0;
    }

    @Override
    public long calcTurnMillis(int inEdge, int junction, int outEdge) {
        return 0;
    }

    @Override
    public boolean hasTurnCosts() {
        return false;
    }

    @Override
    public String getName() {
        return "driving";
    }
}
