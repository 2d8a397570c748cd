package evenroute.format.sheet;

import evenroute.model.internal.Keywords;

/** Something that the user can say about a list. The command line spells it as {@link #flag}, the window as a field. */
public enum Option {
    DEPOT,
    DEPOT_AT,
    FLEET,
    VEHICLES,
    CAPACITY,
    SHIFT,
    SERVICE,
    SPEED,
    DATE,
    DATE_ORDER,
    DISTANCES,
    ROADS,
    SHEET,
    ENCODING,
    COLUMN,
    DECIMAL,
    DISTANCE_UNIT,
    SERVICE_UNIT,
    TIMES_UNIT,
    TIME_NUMBERS,
    WINDOW_END,
    UNLOADING,
    MARGIN,
    CURRENCY,
    /** Which columns print: a line for each title that was chosen, after + or -. */
    PRINT,
    /** Ids, names, or rows such as "row 14". */
    LEAVE_OUT,
    /** Any answer leaves out the stops whose rows have errors. */
    LEAVE_OUT_BAD_ROWS,
    /** Any answer says that the vehicles get their costs once the lists are read. */
    LATER_COSTS,
    BREAK,
    RELOAD,
    COST_PER_HOUR,
    COST_PER_VEHICLE,
    COST_PER_KM;

    public String flag() {
        return "--" + Keywords.of(this);
    }
}
