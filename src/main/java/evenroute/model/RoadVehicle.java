package evenroute.model;

/** The class of a vehicle, as road signs know it. */
public enum RoadVehicle {
    VAN,
    /** Drives more slowly, and keeps off roads that are closed to heavy goods vehicles. */
    LORRY
}
