/** What is measured, on which inputs, and against which targets. */
@NullMarked
package dev.stampmill.benchmarks;

import org.jspecify.annotations.NullMarked;
