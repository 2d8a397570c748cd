/** Many runs that differ in problem, method, parameters and seed, and what they show together. */
@NullMarked
package evenroute.app.experiment;

import org.jspecify.annotations.NullMarked;
