/** The paper's operations: slides, rerouting and the removal of excess bends. */
package org.orthomorph.paper.operations;
