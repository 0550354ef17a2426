/** Tools for testing another morpher: shrinking its failures, and what its phases must agree on. */
package org.orthomorph.oracle;
