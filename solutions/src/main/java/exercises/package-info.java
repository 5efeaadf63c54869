/** The reference solutions, from which {@code hashlab starters} makes what students get. */
@NullMarked
package exercises;

import org.jspecify.annotations.NullMarked;
