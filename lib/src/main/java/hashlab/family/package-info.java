/** Hash families: rules for drawing a hash function at random. */
@NullMarked
package hashlab.family;

import org.jspecify.annotations.NullMarked;
