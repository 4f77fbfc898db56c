package dev.stampmill.internal.sql;

import dev.stampmill.sql.InferenceState;

/** The accumulator of {@code infer_pattern}. Stored compiled plans name this class. */
public record Inference(InferenceState state) {}
