/** Coverage-guided fuzzing of every parser with Jazzer, in the Maven profile {@code fuzz}. */
package org.orthomorph.fuzz;
