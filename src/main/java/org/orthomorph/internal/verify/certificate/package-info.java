/**
 * Internal: hands steps and pictures to the kernel's proved checkers, with the hints that these
 * need. A fault in a hint can turn a yes into a no, never the reverse. The code that copies a step
 * and relays the answer is trusted; specs/README.md lists it.
 */
package org.orthomorph.internal.verify.certificate;
