/** Stampmill in Apache Flink: the SQL module, the log source, and dead letters for DataStream. */
@NullMarked
package dev.stampmill.flink;

import org.jspecify.annotations.NullMarked;
