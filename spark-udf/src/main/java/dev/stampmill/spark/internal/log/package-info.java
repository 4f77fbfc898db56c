/** The data source {@code stampmill}: Spark splits and checkpoints, and the log reader reads. */
@NullMarked
package dev.stampmill.spark.internal.log;

import org.jspecify.annotations.NullMarked;
