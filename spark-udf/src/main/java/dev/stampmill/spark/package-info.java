/** Stampmill in Apache Spark. Start at {@link dev.stampmill.spark.StampmillExtensions}. */
@NullMarked
package dev.stampmill.spark;

import org.jspecify.annotations.NullMarked;
