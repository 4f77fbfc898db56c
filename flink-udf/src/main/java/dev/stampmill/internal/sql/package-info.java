/** Holds one class of the Flink module under the name by which stored compiled plans know it. */
@NullMarked
package dev.stampmill.internal.sql;

import org.jspecify.annotations.NullMarked;
