/** The data source {@code stampmill}: Spark lists, splits and checkpoints, and core reads. */
@NullMarked
package dev.stampmill.spark.internal.log;

import org.jspecify.annotations.NullMarked;
