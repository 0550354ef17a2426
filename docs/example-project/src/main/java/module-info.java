/** A program that uses orthomorph on the module path. */
module example {
  requires org.orthomorph;
}
