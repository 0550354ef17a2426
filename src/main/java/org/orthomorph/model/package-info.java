/** Immutable, exact values: numbers, drawings, morphs and the witnesses of what is wrong. */
package org.orthomorph.model;
