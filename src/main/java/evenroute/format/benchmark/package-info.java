/** The text formats of the public benchmark sets: Solomon's, Li and Lim's, VRPLIB and its solution files. */
@NullMarked
package evenroute.format.benchmark;

import org.jspecify.annotations.NullMarked;
