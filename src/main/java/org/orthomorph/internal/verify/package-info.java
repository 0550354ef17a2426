/**
 * Internal: the verifier, which is the trusted base. It uses only the model and the kernel. The
 * proof that it accepts exactly the valid morphs is {@code proofs-notes/verifier.md}.
 */
package org.orthomorph.internal.verify;
