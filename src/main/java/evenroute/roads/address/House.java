package evenroute.roads.address;

import evenroute.model.Position;

/** One house number, as the map writes it. */
record House(String number, Position position, Locality locality) {}
