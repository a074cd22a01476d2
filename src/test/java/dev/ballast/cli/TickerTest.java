package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import org.junit.jupiter.api.Test;

class TickerTest {
  @Test
  void saysHowFarTheWorkHasCome() throws IOException {
    PipedWriter err = new PipedWriter();
    BufferedReader said = new BufferedReader(new PipedReader(err));
    Ticker ticker = new Ticker();
    ticker.at("Closing under each stress", 5, 20);

    Timer timer = ticker.start(new PrintWriter(err), Duration.ofMillis(20));
    try {
      assertThat(said.readLine()).matches("Closing under each stress: 25% \\(\\d+ s\\)");
    } finally {
      timer.cancel();
    }
  }
}
