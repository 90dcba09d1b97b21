package org.dtn.lang.diagnostics;

/** Replaces {@code length} characters at {@code offset} by {@code text}. */
public record Edit(int offset, int length, String text) {}
