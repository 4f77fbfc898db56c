package dev.stampmill.internal.fast;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vectors that this JVM uses. */
final class VectorWidth {
  static final VectorSpecies<Long> LONGS =
      Vectors.FORCED_BITS == null
          ? LongVector.SPECIES_PREFERRED
          : VectorSpecies.of(long.class, VectorShape.forBitSize(Vectors.FORCED_BITS));

  private VectorWidth() {}

  /** With two lanes, the scalar path is the faster one. */
  static boolean pays() {
    return LONGS.length() >= 4;
  }
}
