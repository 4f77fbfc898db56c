/**
 * Stored bytes go in, and the unpacked bytes of each log in them come out. A new codec implements
 * {@code Codec} and is listed in {@code Unpacked}. It uses the codecs' libraries, and no other
 * stage.
 */
@NullMarked
package dev.stampmill.logs.internal.codec;

import org.jspecify.annotations.NullMarked;
