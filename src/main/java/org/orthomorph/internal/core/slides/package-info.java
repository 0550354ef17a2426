/** Internal. How operations move points: the sweep that merges slides, and exact ε offsets. */
package org.orthomorph.internal.core.slides;
