/** Internal. The paper's unification of two drawings (Section 2). */
package org.orthomorph.internal.core.unification;
