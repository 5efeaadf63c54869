/** Hash functions with no collision on a given set of keys, and the tables built on them. */
@NullMarked
package hashlab.perfect;

import org.jspecify.annotations.NullMarked;
