/**
 * A class for each SQL function, named after it, for {@code CREATE FUNCTION try_strptime AS
 * 'dev.stampmill.flink.functions.TryStrptime'} and for the Table API's {@code call}.
 */
@NullMarked
package dev.stampmill.flink.functions;

import org.jspecify.annotations.NullMarked;
