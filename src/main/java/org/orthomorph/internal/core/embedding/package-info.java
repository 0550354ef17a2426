/** Internal. Decides whether a drawing is planar and orthogonal, and whether two are equivalent. */
package org.orthomorph.internal.core.embedding;
