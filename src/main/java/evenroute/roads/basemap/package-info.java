/** The roads, water and place names of an extract, kept for drawing at any scale. */
@NullMarked
package evenroute.roads.basemap;

import org.jspecify.annotations.NullMarked;
