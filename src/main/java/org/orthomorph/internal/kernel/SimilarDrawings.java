package org.orthomorph.internal.kernel;

/**
 * The theorem that the step between similar drawings is valid. Steps are listed as in {@link
 * Validity}. The methods do nothing: a contract is a statement, and its body cites the lemmas that
 * its proof uses.
 */
final class SimilarDrawings {
  private SimilarDrawings() {}

  /*@ // Along the axis, a and b compare at time p/q as they do at time 0, ties included.
  @ public static model boolean alike(ContactPoint a, ContactPoint b, int axis, \bigint p, \bigint q) {
  @   return (Validity.at(a, axis, 0, 1) < Validity.at(b, axis, 0, 1)
  @           <==> Validity.at(a, axis, p, q) < Validity.at(b, axis, p, q))
  @       && (Validity.at(a, axis, 0, 1) > Validity.at(b, axis, 0, 1)
  @           <==> Validity.at(a, axis, p, q) > Validity.at(b, axis, p, q));
  @ }
  @
  @ // The frame at time p/q is similar to the first.
  @ public static model boolean similar(ContactPoint[] path, \bigint p, \bigint q) {
  @   return (\forall int i, j; 0 <= i && i < path.length && 0 <= j && j < path.length;
  @       alike(path[i], path[j], Validity.X, p, q) && alike(path[i], path[j], Validity.Y, p, q));
  @ }
  @
  @ // Points that start in one place are in one place at time p/q.
  @ public static model boolean unsplit(ContactPoint[] path, \bigint p, \bigint q) {
  @   return (\forall int i, j; 0 <= i && i < path.length && 0 <= j && j < path.length;
  @       Validity.samePlace(path[i], path[j], 0, 1) ==> Validity.samePlace(path[i], path[j], p, q));
  @ }
  @*/

  /*@ normal_behavior
  @   requires edge.length == path.length && Validity.planar(path, edge, 0, 1) && similar(path, 1, 1);
  @   ensures Validity.validStep(path, edge);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void stepIsValid(ContactPoint[] path, int[] edge) {
    framesStaySimilar(path);
    pairsStayCompatible(path, edge);
    edgesKeepTheirShape(path, edge);
  }

  /*@ normal_behavior
  @   requires similar(path, 1, 1);
  @   ensures (\forall \bigint p, q; Validity.isTime(p, q); similar(path, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void framesStaySimilar(ContactPoint[] path) {
    orderIsKept(path);
  }

  /*@ normal_behavior
  @   ensures (\forall \bigint p, q; (\forall \bigint a, b; p >= 0 && a <= b; p * a <= p * b));
  @   ensures (\forall \bigint p, q; (\forall \bigint a, b; p > 0 && a < b; p * a < p * b));
  @   ensures (\forall \bigint p, q; (\forall \bigint a, b; q >= p && a <= b; (q - p) * a <= (q - p) * b));
  @   ensures (\forall \bigint p, q; (\forall \bigint a, b; q > p && a < b; (q - p) * a < (q - p) * b));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void weightsKeepOrder() {}

  /*@ normal_behavior
  @   ensures (\forall \bigint p, q; Validity.isTime(p, q);
  @       (\forall int i, j; 0 <= i && i < path.length && 0 <= j && j < path.length;
  @           alike(path[i], path[j], Validity.X, 1, 1) ==> alike(path[i], path[j], Validity.X, p, q)));
  @   ensures (\forall \bigint p, q; Validity.isTime(p, q);
  @       (\forall int i, j; 0 <= i && i < path.length && 0 <= j && j < path.length;
  @           alike(path[i], path[j], Validity.Y, 1, 1) ==> alike(path[i], path[j], Validity.Y, p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void orderIsKept(ContactPoint[] path) {
    weightsKeepOrder();
  }

  /*@ normal_behavior
  @   ensures (\forall \bigint p, q; unsplit(path, p, q);
  @       (\forall int i, e; 0 <= i && i < path.length && 0 <= e && e < path.length;
  @           Validity.joined(path, edge, i, e, 0, 1) ==> Validity.joined(path, edge, i, e, p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void joinsAreKept(ContactPoint[] path, int[] edge) {}

  /*@ normal_behavior
  @   ensures (\forall \bigint p, q; unsplit(path, p, q);
  @       (\forall int i, j; 0 <= i && i < path.length && 0 <= j && j < path.length;
  @           Validity.sameNode(path, edge, i, j, 0, 1) ==> Validity.sameNode(path, edge, i, j, p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void nodesAreKept(ContactPoint[] path, int[] edge) {
    joinsAreKept(path, edge);
  }

  /*@ normal_behavior
  @   requires edge.length == path.length;
  @   ensures (\forall \bigint p, q; similar(path, p, q);
  @       (\forall int i, j; 0 <= i && i < path.length && 0 <= j && j < path.length;
  @           Validity.compatible(path, edge, i, j, 0, 1)
  @               ==> Validity.compatible(path, edge, i, j, p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void pairsStayCompatible(ContactPoint[] path, int[] edge) {
    nodesAreKept(path, edge);
  }

  /*@ normal_behavior
  @   requires edge.length == path.length;
  @   ensures (\forall \bigint p, q; similar(path, p, q); (\forall int i; 0 <= i && i < path.length;
  @       Validity.orthogonal(path[i], path[Validity.end(edge, i)], 0, 1)
  @           ==> Validity.orthogonal(path[i], path[Validity.end(edge, i)], p, q)));
  @   ensures (\forall \bigint p, q; similar(path, p, q); (\forall int i; 0 <= i && i < path.length;
  @       Validity.collapsed(path, edge, i, p, q) ==> Validity.collapsed(path, edge, i, 0, 1)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void edgesKeepTheirShape(ContactPoint[] path, int[] edge) {}
}
