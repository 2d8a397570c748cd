/** Hand-outs to look at: the PDF and the PNG pictures. They need no display and no system font. */
@NullMarked
package evenroute.format.print;

import org.jspecify.annotations.NullMarked;
