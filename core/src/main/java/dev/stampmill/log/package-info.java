/** What reading a log gives, in every engine: events, dead letters and a summary. */
@NullMarked
package dev.stampmill.log;

import org.jspecify.annotations.NullMarked;
