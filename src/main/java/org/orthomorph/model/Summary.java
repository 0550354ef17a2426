package org.orthomorph.model;

/**
 * The measures of one of our morphs.
 *
 * @param schedule the schedule that made it
 * @param steps the number of linear morphs
 * @param spirality the paper's s, for the wires that were used
 * @param complexity the paper's n: the number of vertices of the unified graph
 * @param peakComplexity the most nodes plus bends in any step
 */
public record Summary(
    Schedule schedule, int steps, int spirality, int complexity, int peakComplexity) {}
