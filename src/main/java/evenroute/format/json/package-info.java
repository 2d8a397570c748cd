/** Our own JSON: the problem file and the result file. */
@NullMarked
package evenroute.format.json;

import org.jspecify.annotations.NullMarked;
