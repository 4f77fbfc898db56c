/** Parses a scan's text a batch at a time, before Spark turns the batch into rows. */
@NullMarked
package dev.stampmill.spark.internal.batch;

import org.jspecify.annotations.NullMarked;
