/** The chain of parsers behind {@code {auto}}, and the tokenizer that inference shares with it. */
@NullMarked
package dev.stampmill.internal.auto;

import org.jspecify.annotations.NullMarked;
