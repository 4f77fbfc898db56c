/**
 * The SQL functions, declared and evaluated with no knowledge of an engine. The Spark and Flink
 * adapters map types and values, and register what {@code FunctionCatalog} lists.
 */
@NullMarked
package dev.stampmill.sql;

import org.jspecify.annotations.NullMarked;
