/** Internal. The paper's operations on a drawing with its wires (Sections 2, 4 and 5). */
package org.orthomorph.internal.slides;
