package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded ways to damage an H2 file, aimed mostly at the places where H2 describes its data. */
final class Breakage {
  private static final int BLOCK = 4096;
  private static final int FOOTER = 128;

  /** The bytes of a damaged file, and what was done to them. */
  record Broken(String how, byte[] bytes) {}

  private final byte[] whole;
  private final Random random;
  private final List<Integer> chunkStarts;
  private final List<Integer> footers;

  Breakage(byte[] whole, long seed) {
    this.whole = whole.clone();
    this.random = new Random(seed);
    this.chunkStarts = chunkLines(0);
    this.footers = chunkLines(BLOCK - FOOTER);
  }

  /** The lengths are at a block's end, at a chunk's start, near the file's end, or anywhere. */
  Broken cut(int number) {
    return cutTo(
        switch (number % 4) {
          case 0 -> Math.max(0, whole.length - BLOCK * (1 + number / 4));
          case 1 -> random.nextBoolean() ? any(chunkStarts) : anyBlock();
          case 2 -> whole.length - 1 - random.nextInt(3 * BLOCK);
          default -> random.nextInt(random.nextInt(4) == 0 ? 3 * BLOCK : whole.length);
        });
  }

  Broken cutTo(int length) {
    return new Broken("cut to " + length, Arrays.copyOf(whole, length));
  }

  /** H2 puts the index of all its tables at the end of each chunk, before the padding. */
  Broken flip(int number) {
    int position =
        switch (number % 10) {
          case 0, 1 -> BLOCK * random.nextInt(2) + random.nextInt(300);
          case 2, 3 -> any(chunkStarts) + random.nextInt(100);
          case 4, 5 -> any(footers) + random.nextInt(50);
          case 6 -> Math.max(0, endOfData(any(footers)) - random.nextInt(1500));
          case 7 -> Math.max(0, endOfData(whole.length - FOOTER) - random.nextInt(1500));
          case 8 -> whole.length - 1 - random.nextInt(2 * BLOCK);
          default -> random.nextInt(whole.length);
        };
    return flip(position, random.nextInt(8));
  }

  Broken flip(int position, int bit) {
    byte[] bytes = whole.clone();
    bytes[position] ^= (byte) (1 << bit);
    return new Broken("bit " + bit + " of byte " + position + " flipped", bytes);
  }

  /** As a failing disk or an interrupted download leaves a file. */
  Broken zeroBlock(int block) {
    byte[] bytes = whole.clone();
    Arrays.fill(bytes, block * BLOCK, (block + 1) * BLOCK, (byte) 0);
    return new Broken("block " + block + " zeroed", bytes);
  }

  private int endOfData(int footer) {
    int end = footer - 1;
    while (whole[end] == 0) {
      end--;
    }
    return end;
  }

  private List<Integer> chunkLines(int offset) {
    return IntStream.range(0, whole.length / BLOCK)
        .mapToObj(block -> block * BLOCK + offset)
        .filter(at -> new String(whole, at, 6, ISO_8859_1).equals("chunk:"))
        .toList();
  }

  private int anyBlock() {
    return BLOCK * random.nextInt(whole.length / BLOCK);
  }

  private int any(List<Integer> places) {
    return places.get(random.nextInt(places.size()));
  }
}
