package dev.ballast.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.workbench.work.Jobs;
import dev.ballast.workbench.work.Status;
import dev.ballast.workbench.work.Work;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Work that ends in an error leaves a plain message, and its threads ready for the next. */
class JobsTest {
  @TempDir Path folder;
  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private final Jobs jobs = new Jobs(faults::add);

  @AfterEach
  void stop() {
    jobs.close();
  }

  @Test
  void aLackOfMemoryIsSaidPlainlyEvenIfALibraryWrapsIt() {
    List<Work.Body> hungry =
        List.of(
            (out, job) -> Arrays.toString(new long[Integer.MAX_VALUE]),
            (out, job) -> {
              throw new IllegalStateException(new OutOfMemoryError());
            });
    for (Work.Body body : hungry) {
      Status status = ended(body);
      assertThat(status.state()).isEqualTo(Status.State.FAILED);
      assertThat(status.text()).contains("out of memory", "-Xmx");
    }
    assertThat(faults).isEmpty();
    assertThat(ended((out, job) -> "").state()).isEqualTo(Status.State.DONE);
  }

  @Test
  void anyOtherErrorEndsTheJobAsAFault() {
    Error error = new InternalError();
    assertThat(
            ended(
                    (out, job) -> {
                      throw error;
                    })
                .state())
        .isEqualTo(Status.State.FAILED);
    assertThat(faults).containsExactly(error);
  }

  private Status ended(Work.Body body) {
    Work work = new Work(folder, "", true, body);
    jobs.start(work);
    return Client.until(() -> jobs.status(work), status -> !status.isRunning());
  }
}
