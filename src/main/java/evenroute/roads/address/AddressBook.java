package evenroute.roads.address;

import java.util.List;

/** All that an extract knows of addresses. */
record AddressBook(List<Town> towns, List<Street> streets) {}
