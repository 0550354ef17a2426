/** Exact, checked morphs between planar orthogonal drawings. */
module org.orthomorph {
  exports org.orthomorph;
  exports org.orthomorph.generate;
  exports org.orthomorph.model;
  exports org.orthomorph.oracle;
  exports org.orthomorph.paper;
  exports org.orthomorph.paper.lemmas;
  exports org.orthomorph.paper.operations;

  requires com.fasterxml.jackson.core;
  requires java.xml;

  // Only the command line needs picocli, and it runs from a jar of its own that includes it.
  requires static info.picocli;
  requires static org.checkerframework.checker.qual;
}
