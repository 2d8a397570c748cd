package evenroute.roads.address;

import evenroute.model.Position;

/** An address as the extract tags it. What it lacks is empty. */
record TaggedHouse(
        String street, String number, String city, String suburb, String postcode, String country, Position position) {}
