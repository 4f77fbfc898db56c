package dev.stampmill;

import java.io.Serializable;

/**
 * Why one text has no value.
 *
 * @param code the kind of fault
 * @param position where it is, in characters from 1, as SQL's {@code substring} counts
 * @param message the value, the directive, what was expected and what was found
 */
public record ParseError(ErrorCode code, int position, String message) implements Serializable {}
