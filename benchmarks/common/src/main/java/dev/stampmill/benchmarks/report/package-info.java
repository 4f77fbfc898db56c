/** Tables, the chart and the comparison with committed results. */
@NullMarked
package dev.stampmill.benchmarks.report;

import org.jspecify.annotations.NullMarked;
