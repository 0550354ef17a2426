package java.lang;

/** Lets KeY read the Index checker's suppressions. It means nothing to a proof. */
public @interface SuppressWarnings {
  String[] value();
}
