/** {@code stampmill sql}: Spark SQL on an embedded Spark. */
@NullMarked
package dev.stampmill.cli.sql;

import org.jspecify.annotations.NullMarked;
