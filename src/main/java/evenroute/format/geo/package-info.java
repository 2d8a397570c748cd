/** Routes for navigation devices and for GIS. */
@NullMarked
package evenroute.format.geo;

import org.jspecify.annotations.NullMarked;
