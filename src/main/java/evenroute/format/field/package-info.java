/** One description of each field of a day, which the lists, the window's grids and the problem file all follow. */
@NullMarked
package evenroute.format.field;

import org.jspecify.annotations.NullMarked;
