/** Internal. The paper's two algorithms and the fused one: which operations make up each step. */
package org.orthomorph.internal.core.schedule;
