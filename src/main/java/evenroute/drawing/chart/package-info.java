/** Charts of points, lines and bars. */
@NullMarked
package evenroute.drawing.chart;

import org.jspecify.annotations.NullMarked;
