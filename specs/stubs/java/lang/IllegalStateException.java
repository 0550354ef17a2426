package java.lang;

/** Trusted: KeY's library lacks this class. It has no contract, so its constructor is inlined. */
public class IllegalStateException extends RuntimeException {
  public IllegalStateException(String message) {
    super(message);
  }
}
