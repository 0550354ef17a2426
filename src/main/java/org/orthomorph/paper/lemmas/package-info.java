/**
 * The paper's statements, as checks. {@link org.orthomorph.paper.lemmas.Lemma} checks one of them,
 * and {@link org.orthomorph.paper.lemmas.LemmaChecks} a whole run. Each has a class of its own
 * here, which derives its facts anew from the paths.
 */
package org.orthomorph.paper.lemmas;
