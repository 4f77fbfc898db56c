/** Whole Flink pipelines. */
@NullMarked
package dev.stampmill.benchmarks.flink;

import org.jspecify.annotations.NullMarked;
