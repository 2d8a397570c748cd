/** The one plain judge: it drives each route, and names the rules that it breaks. */
@NullMarked
package evenroute.evaluation.internal.judge;

import org.jspecify.annotations.NullMarked;
