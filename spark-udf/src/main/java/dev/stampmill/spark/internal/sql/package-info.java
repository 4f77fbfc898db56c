/** Adapts the catalog of SQL functions to Catalyst. */
@NullMarked
package dev.stampmill.spark.internal.sql;

import org.jspecify.annotations.NullMarked;
