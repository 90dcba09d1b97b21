package org.dtn.analysis.budget;

/**
 * How far an analysis has come.
 *
 * @param activity such as "earliest times"
 * @param states the symbolic states visited under the budget so far
 */
public record Progress(String activity, long states) {}
