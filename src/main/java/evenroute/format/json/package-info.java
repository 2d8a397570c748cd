/** Our own JSON: the problem file, the result file and saved work. */
@NullMarked
package evenroute.format.json;

import org.jspecify.annotations.NullMarked;
