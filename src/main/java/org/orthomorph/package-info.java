/**
 * Exact, checked morphs between planar orthogonal drawings. Start at {@link
 * org.orthomorph.Orthomorph}.
 */
package org.orthomorph;
