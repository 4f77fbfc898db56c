/**
 * Reads logs, with no engine. {@link dev.stampmill.logs.LogReader} gives the events and dead
 * letters of a file or a stream, and {@link dev.stampmill.logs.LogMessageReader} those of a queue.
 *
 * <p>A sample of each log decides its {@link dev.stampmill.logs.LogPlan}. The stages under {@code
 * internal} then carry that out: codec, lines, records, locate, parse and order.
 *
 * @serial exclude
 */
@NullMarked
package dev.stampmill.logs;

import org.jspecify.annotations.NullMarked;
