/** Adapts the catalog of SQL functions to Flink's Table API. */
@NullMarked
package dev.stampmill.flink.internal.sql;

import org.jspecify.annotations.NullMarked;
