/** The run on Flink, for following, topics, clusters, Parquet, partitions and sorting. */
@NullMarked
package dev.stampmill.cli.normalize.flink;

import org.jspecify.annotations.NullMarked;
