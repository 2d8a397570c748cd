package evenroute.roads;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.FerrySpeed;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValueImpl;
import com.graphhopper.routing.ev.SimpleBooleanEncodedValue;
import com.graphhopper.routing.ev.TurnRestriction;
import com.graphhopper.routing.ev.VehicleSpeed;
import com.graphhopper.routing.util.EncodingManager;
import evenroute.model.RoadVehicle;
import evenroute.model.internal.Keywords;

/** What is stored with each road and each turn of GraphHopper's graph. */
record RoadFacts(EncodingManager values) {
    private static final String HALTING = "halting";
    private static final String RANK = "rank";

    static RoadFacts create() {
        EncodingManager.Builder values = EncodingManager.start()
                .add(VehicleSpeed.create("car", 7, 2, true))
                .add(FerrySpeed.create())
                .add(new SimpleBooleanEncodedValue(HALTING))
                .add(new IntEncodedValueImpl(RANK, 4, false));
        for (RoadVehicle type : RoadVehicle.values()) {
            values.add(new IntEncodedValueImpl(signsKey(type), 20, true))
                    .addTurnCostEncodedValue(TurnRestriction.create(Keywords.of(type)));
        }
        return new RoadFacts(values.build());
    }

    /** Of a car, in km/h. */
    DecimalEncodedValue speed() {
        return values.getDecimalEncodedValue(VehicleSpeed.key("car"));
    }

    BooleanEncodedValue halting() {
        return values.getBooleanEncodedValue(HALTING);
    }

    /** 0 for a motorway, and more for each lesser class. */
    IntEncodedValue rank() {
        return values.getIntEncodedValue(RANK);
    }

    /** Their number in that class's table. */
    IntEncodedValue signs(RoadVehicle type) {
        return values.getIntEncodedValue(signsKey(type));
    }

    BooleanEncodedValue turnBan(RoadVehicle type) {
        return values.getTurnBooleanEncodedValue(TurnRestriction.key(Keywords.of(type)));
    }

    private static String signsKey(RoadVehicle type) {
        return "signs_" + Keywords.of(type);
    }
}
