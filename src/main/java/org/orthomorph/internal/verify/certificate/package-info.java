/**
 * Internal: hands steps and pictures to the kernel's proved checkers, with the hints that these
 * need. Only {@code Listing}, {@code WholeCoordinates} and {@code RankOnly} are trusted; a fault in
 * a hint can turn a yes into a no, never the reverse.
 */
package org.orthomorph.internal.verify.certificate;
