package org.orthomorph.internal.oracle;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts the command for each case. Its output goes to files, so no pipe can block. */
record ProcessRunner(Settings settings) implements Runner {
  @Override
  public void run(Case input, CommandRun run) {
    List<String> words = new ArrayList<>(settings.command());
    words.add(run.workspace().file(Case.SOURCE).toString());
    words.add(run.workspace().file(Case.TARGET).toString());
    if (settings.lemmas()) {
      words.add(run.trace().toString());
    }
    run.workspace().write(input);
    Brood brood =
        run.workspace()
            .start(
                new ProcessBuilder(words)
                    .redirectOutput(run.stdout().toFile())
                    .redirectError(run.stderr().toFile()));
    Process process = brood.process();
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
    if (run.await(
        ms -> process.waitFor(ms, TimeUnit.MILLISECONDS), brood, run.stderr(), settings)) {
      run.end(CommandRun.Ending.ANSWERED, process.exitValue());
    }
    brood.stop();
  }
}
