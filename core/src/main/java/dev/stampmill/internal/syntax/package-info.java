/** Pattern text to programs: strftime, mnemonics and Java letters. */
@NullMarked
package dev.stampmill.internal.syntax;

import org.jspecify.annotations.NullMarked;
