package org.orthomorph.contracts;

import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** What the JDK's methods do, judged by their names. All others count as queries. */
final class JdkMethods {
  private static final Pattern OUTSIDE =
      Pattern.compile(
          "java\\.(io\\.(?!Unchecked|IOException)|net\\.|nio\\.file\\.Files|util\\.(\\w*Random|logging)"
              + "|lang\\.(System(?!\\.(arraycopy|identityHashCode|lineSeparator))"
              + "|Thread\\.[a-z]|Runtime\\.|Process|Math\\.random)).*");
  private static final Pattern MUTABLE =
      Pattern.compile("java\\.(util\\.(?!stream|function|Optional)|lang\\.\\w*StringBu).*");
  private static final Pattern CHANGE =
      Pattern.compile(
          "(add|append|clear|compareAnd|compute|decrement|delete|fill|flip|getAnd|increment|insert"
              + "|merge|offer|poll|pop|push|put|remove|replace|retain|set|sort|update)([A-Z].*)?"
              + "|reverse|rotate|shuffle|swap");
  private static final Pattern PART =
      Pattern.compile(
          "(compute|get|orElse|peek|sub|head|tail|descending)([A-Z].*)?"
              + "|values|keySet|entrySet|iterator|listIterator|next");

  private JdkMethods() {}

  /** Whether it reads or writes the world outside the program's objects. */
  static boolean reachesOutside(ExecutableElement method) {
    return OUTSIDE.matcher(fullName(method)).matches();
  }

  static boolean changesReceiver(ExecutableElement method) {
    return !isStatic(method) && changes(method);
  }

  static boolean changesArgument(ExecutableElement method, int index) {
    return fullName(method).equals("java.lang.System.arraycopy")
        ? index == 2
        : index == 0 && isStatic(method) && changes(method);
  }

  /** Whether it returns an element or a view of its receiver, as against a new object. */
  static boolean returnsPart(ExecutableElement method) {
    return !isStatic(method) && PART.matcher(method.getSimpleName()).matches();
  }

  private static boolean changes(ExecutableElement method) {
    return MUTABLE.matcher(fullName(method)).matches()
        && CHANGE.matcher(method.getSimpleName()).matches();
  }

  private static boolean isStatic(Element method) {
    return method.getModifiers().contains(Modifier.STATIC);
  }

  private static String fullName(Element method) {
    return method.getEnclosingElement() + "." + method.getSimpleName();
  }
}
