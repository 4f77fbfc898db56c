/** Whole Spark queries over Parquet files. */
@NullMarked
package dev.stampmill.benchmarks.spark;

import org.jspecify.annotations.NullMarked;
