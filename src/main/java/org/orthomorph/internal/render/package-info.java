/**
 * Internal: pictures of drawings, morphs and traces. Coordinates are brought into view exactly and
 * rounded once. Nothing here decides whether anything is valid.
 */
package org.orthomorph.internal.render;
