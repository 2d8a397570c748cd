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
    /** Any answer says that the vehicles get their costs once the lists are read. */
    COST_PER_KM;

    String flag() {
        return "--" + Keywords.of(this);
    }
}
