/**
 * Turns the JML outside the kernel into run-time checks. {@link org.orthomorph.contracts.Weaver}
 * builds the checked classes, and {@link org.orthomorph.contracts.ClauseLog} judges a test run.
 */
package org.orthomorph.contracts;
