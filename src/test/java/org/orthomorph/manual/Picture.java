package org.orthomorph.manual;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Panels side by side, as an SVG file that follows the reader's colour scheme.
 *
 * @param name the file's name, without its ending
 * @param width of each panel's drawing, in pixels
 * @param height the same
 */
record Picture(String name, int width, int height, List<Panel> panels) {
  private static final int MARGIN = 22;
  private static final int LARGEST_UNIT = 48;
  private static final String STYLE =
      """
      path{fill:none;stroke-linejoin:round;stroke-linecap:round;stroke-width:1.5}
      text{font:13px sans-serif;text-anchor:middle;fill:#343b4a}
      .letter,.turn,.on-lr,.on-tb{font:bold 11px sans-serif}
      .paper,.letter,.bend{fill:#fafbfd}.vertex{fill:#343b4a}
      .edge{stroke:#343b4a;stroke-width:3}.bend{stroke:#343b4a}
      .lr{stroke:#d6402f}.on-lr{fill:#d6402f}.tb{stroke:#2b74d9}.on-tb{fill:#2b74d9}
      .guide{stroke:#8a93a5;stroke-dasharray:3 5}.area{fill:#8a93a5;opacity:.2}
      .mark{stroke:#ffdf70;stroke-width:10}.spot{fill:#ffdf70}
      @media(prefers-color-scheme:dark){
      text,.vertex{fill:#ccd3e0}.paper,.letter,.bend{fill:#161a22}.edge,.bend{stroke:#ccd3e0}
      .lr{stroke:#ff8070}.on-lr{fill:#ff8070}.tb{stroke:#6fb0ff}.on-tb{fill:#6fb0ff}
      .mark{stroke:#6e5a10}.spot{fill:#6e5a10}}
      """;

  Picture(String name, int width, int height, Panel... panels) {
    this(name, width, height, List.of(panels));
  }

  String svg() {
    long lines = panels.stream().mapToLong(it -> it.caption().lines().count()).max().orElse(0);
    int column = width + 2 * MARGIN;
    String across = Integer.toString(panels.size() * column);
    String down = Long.toString(height + 2 * MARGIN + 16 * lines + 6);
    String title =
        panels.stream()
            .map(it -> it.caption().replace('\n', ' '))
            .collect(Collectors.joining("; "));
    StringBuilder svg =
        new StringBuilder(
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" role="img">
            <title>%3$s</title>
            <style>
            %4$s</style>
            <rect class="paper" width="%1$s" height="%2$s" rx="10"/>
            """
                .formatted(across, down, title, STYLE));
    for (int i = 0; i < panels.size(); i++) {
      for (String element :
          panels.get(i).placed(i * column + MARGIN, MARGIN, width, height, LARGEST_UNIT)) {
        svg.append(element).append('\n');
      }
    }
    return svg.append("</svg>\n").toString();
  }
}
