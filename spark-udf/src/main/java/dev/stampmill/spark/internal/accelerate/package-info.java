/** Runs Spark's own parsing functions through Stampmill, on rows where the two must agree. */
@NullMarked
package dev.stampmill.spark.internal.accelerate;

import org.jspecify.annotations.NullMarked;
